// How the compiler finds and reads the files of a project.
import fs from "node:fs";
import { isBuiltin } from "node:module";
import { runDeno } from "../../deno.ts";
import { compilerPath, stampOf } from "../../project.ts";
import { decodeSource } from "../../source_text.ts";
import { realPathOf } from "../../written/specifiers.ts";
import type { Settings } from "./compiler_options.ts";
import { DenoGraph } from "./deno_graph.ts";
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
  /** Whether only the compiler may know the way, as with `paths`. */
  isAlias: boolean;
  /** Why it leads nowhere, where Deno has said so. */
  error: string | undefined;
}

/** Files as they have been parsed, by name, and the state on disk that each was in. */
export type Parsed = Map<
  string,
  { stamp: string; file: SourceFile | undefined; isGarbled: boolean }
>;

/** What `deno types` prints. */
let denoGlobals: string | undefined;

/** Makes programs of one project. A file is parsed again only once it has changed. */
export class Host {
  readonly ts: TypeScript;
  readonly imports = new Map<SourceFile, Import[]>();

  readonly #settings: Settings;
  readonly #graph: DenoGraph | undefined;
  readonly #host: CompilerHost;
  readonly #roots: string[];
  readonly #parsed: Parsed;
  /** The texts of the files that are not on disk. */
  readonly #texts = new Map<string, string>();
  readonly #garbled = new Set<string>();
  /** Where the compiler has looked for the imports that lead nowhere. */
  readonly #missing = new Set<string>();

  /** `place` is a name among the project's files. */
  constructor(settings: Settings, place: string, parsed: Parsed) {
    const { ts, style, options, files, types } = settings;
    this.ts = ts;
    this.#settings = settings;
    this.#parsed = parsed;
    this.#roots = [...files];
    if (style === "deno") {
      const graph = new DenoGraph(ts, options, place);
      denoGlobals ??= runDeno(place, ["types"], "read the types of Deno");
      this.#texts.set(DENO_GLOBALS, denoGlobals);
      this.#roots = [DENO_GLOBALS, ...types.flatMap((one) => graph.add(one))];
      this.#graph = graph;
    }
    this.#host = this.#createHost();
  }

  /** Makes some files and packages known, which Deno has to be asked about. */
  add(files: string[], packages: string[]): void {
    this.#roots.push(...files);
    this.#graph?.addFiles(files);
    for (const name of packages) this.#graph?.add(name);
  }

  /** Whether a file is in an unknown encoding. */
  isGarbled(fileName: string): boolean {
    return !!this.#parsed.get(fileName)?.isGarbled;
  }

  /** Whether a file is one of a package, or of the runtime. */
  isForeign(fileName: string): boolean {
    return fileName.includes("/node_modules/") ||
      !!this.#graph?.isCached(fileName);
  }

  /** The user's files that have been read, and those that have been looked for in vain. */
  inputs(): string[] {
    const read = [...this.imports.values()].flat()
      .flatMap(({ target }) => target ?? []);
    const missing = [...this.#missing].map((file) =>
      compilerPath(realPathOf(file))
    );
    const known = (this.#graph?.files() ?? []).map(compilerPath);
    return [...new Set([...this.#roots, ...read, ...missing, ...known])]
      .filter((file) => !this.isForeign(file));
  }

  /** The project's program, with some modules that are not on disk. */
  program(texts: Map<string, string>): Program {
    for (const [name, text] of texts) this.#texts.set(name, text);
    const create = (): Program =>
      this.ts.createProgram(
        [...new Set([...this.#roots, ...texts.keys()])],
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
    if (text === undefined) this.#garbled.add(name);
    return text ?? bytes.toString();
  }

  #createHost(): CompilerHost {
    const ts = this.ts;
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
      const stamp = this.#texts.get(name) ??
        stampOf(this.#graph?.localPath(name) ?? name);
      if (this.#parsed.get(name)?.stamp !== stamp) {
        const file = parse(name, how);
        this.#parsed.set(name, {
          stamp,
          file,
          isGarbled: this.#garbled.has(name),
        });
      }
      return this.#parsed.get(name)!.file;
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
      for (const { resolvedModule, failedLookupLocations = [] } of found) {
        if (resolvedModule) continue;
        for (const file of failedLookupLocations) this.#missing.add(file);
      }
      this.imports.set(
        file,
        specifiers.map((specifier, i) => ({
          specifier,
          target: found[i].resolvedModule?.resolvedFileName,
          isAlias: !this.#graph &&
            !found[i].resolvedModule?.isExternalLibraryImport &&
            !!found[i].resolvedModule,
          error: this.#graph?.errorOf(specifier.text, importer),
        })),
      );
      return found;
    };
    return host;
  }
}
