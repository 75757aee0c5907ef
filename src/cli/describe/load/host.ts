// How the compiler finds and reads the files of a project.
import fs from "node:fs";
import { isBuiltin } from "node:module";
import type { Project } from "../../project.ts";
import { decodeSource } from "../../source_text.ts";
import { type Settings, settingsFor } from "./compiler_options.ts";
import { askDeno, DenoGraph } from "./deno_graph.ts";
import type {
  CompilerHost,
  Program,
  SourceFile,
  Specifier,
  TypeScript,
} from "./typescript_api.ts";

/** The name under which the compiler is shown the globals of Deno. */
const DENO_GLOBALS = "/~deno/globals.d.ts";

/** The globals of Node that data may have. */
const NODE_GLOBALS = /\bBuffer\b|\bNodeJS\./;

/** An import, and the name of the file that it leads to. */
export interface Import {
  specifier: Specifier;
  target: string | undefined;
}

/** Makes programs of one project. A file is parsed once, however many there are. */
export class Host {
  readonly imports = new Map<SourceFile, Import[]>();
  /** The names of the files that are in an unknown encoding. */
  readonly garbled = new Set<string>();

  readonly #ts: TypeScript;
  readonly #settings: Settings;
  readonly #graph: DenoGraph | undefined;
  readonly #host: CompilerHost;
  readonly #roots: string[];
  /** The texts of the files that are not on disk. */
  readonly #texts = new Map<string, string>();
  readonly #parsed = new Map<string, SourceFile | undefined>();

  /** `place` is a name among the project's files. `entries` are paths or packages. */
  constructor(
    ts: TypeScript,
    project: Project,
    place: string,
    entries: string[],
  ) {
    this.#ts = ts;
    this.#settings = settingsFor(ts, project, place);
    const { options, files, types } = this.#settings;
    this.#roots = files;
    if (project.kind === "deno") {
      const graph = new DenoGraph(ts, options, place);
      for (const entry of entries) graph.add(entry);
      this.#texts.set(DENO_GLOBALS, askDeno(place, ["types"]));
      this.#roots = [DENO_GLOBALS, ...types.flatMap((one) => graph.add(one))];
      this.#graph = graph;
    }
    this.#host = this.#createHost();
  }

  /** Whether a file is one of a package, or of the runtime. */
  isForeign(fileName: string): boolean {
    return fileName.includes("/node_modules/") ||
      !!this.#graph?.isCached(fileName);
  }

  /** The project's program, with some files and a module that is not on disk. */
  program(files: string[], name: string, text: string): Program {
    this.#texts.set(name, text);
    this.#parsed.delete(name);
    const create = (): Program =>
      this.#ts.createProgram(
        [name, ...files, ...this.#roots],
        this.#settings.options,
        this.#host,
      );
    const program = create();
    const nodeTypes = this.#graph && this.#needsNode(program)
      ? this.#graph.addNodeTypes().filter((one) => !program.getSourceFile(one))
      : [];
    this.#roots.push(...nodeTypes);
    return nodeTypes.length ? create() : program;
  }

  /** Deno has the types of Node built in, where no other compiler can read them. */
  #needsNode(program: Program): boolean {
    return program.getSourceFiles().some((file) =>
      this.imports.get(file)?.some(({ specifier }) =>
        isBuiltin(specifier.text)
      ) ||
      file.fileName !== DENO_GLOBALS &&
        !program.isSourceFileDefaultLibrary(file) &&
        NODE_GLOBALS.test(file.text)
    );
  }

  #read(name: string): string | undefined {
    const file = this.#graph?.localPath(name) ?? name;
    if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return;
    const bytes = fs.readFileSync(file);
    const text = decodeSource(bytes);
    if (text === undefined) this.garbled.add(name);
    return text ?? bytes.toString();
  }

  #createHost(): CompilerHost {
    const ts = this.#ts;
    const { options } = this.#settings;
    const host = ts.createCompilerHost(options);
    const cache = ts.createModuleResolutionCache(
      ts.sys.getCurrentDirectory(),
      (name) => name,
      options,
    );
    const parse = host.getSourceFile;
    host.readFile = (name) => this.#texts.get(name) ?? this.#read(name);
    host.getSourceFile = (name, how) => {
      if (!this.#parsed.has(name)) this.#parsed.set(name, parse(name, how));
      return this.#parsed.get(name);
    };
    host.resolveModuleNameLiterals = (specifiers, importer, _, __, file) => {
      const found = specifiers.map((specifier) =>
        this.#graph?.resolve(specifier.text, importer) ??
          ts.resolveModuleName(
            specifier.text,
            importer,
            options,
            host,
            cache,
            undefined,
            ts.getModeForUsageLocation(file, specifier, options),
          )
      );
      this.imports.set(
        file,
        specifiers.map((specifier, i) => ({
          specifier,
          target: found[i].resolvedModule?.resolvedFileName,
        })),
      );
      return found;
    };
    return host;
  }
}
