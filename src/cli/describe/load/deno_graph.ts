// Resolves imports as Deno does, by asking it.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { CommandError } from "../../command_error.ts";
import { compilerPath } from "../../project.ts";
import {
  filesAmong,
  type Info,
  infoOf,
  type Link,
  type Module,
  type Package,
} from "./deno_info.ts";
import type {
  Files,
  Options,
  Resolution,
  TypeScript,
} from "./typescript_api.ts";

/** Folders that do not exist, in which the compiler is shown what Deno has cached. */
export const REMOTE = "/~deno/remote/";
const PACKAGES = "/~deno/node_modules/";

/** Fetched where a project needs the types of Node, and has none of its own. */
const NODE_TYPES = "npm:@types/node@24";

/** More might not fit on a command line. */
const FILES_AT_ONCE = 100;

const DECLARATIONS = /(?:\.d)?\.[cm]?ts$/;

const EXTENSIONS: Record<string, string> = {
  TypeScript: ".ts",
  TSX: ".tsx",
  Mts: ".mts",
  Cts: ".cts",
  Dts: ".d.ts",
  Dmts: ".d.mts",
  Dcts: ".d.cts",
  JavaScript: ".js",
  JSX: ".jsx",
  Mjs: ".mjs",
  Cjs: ".cjs",
  Json: ".json",
};

/** The modules and npm packages that some files of a Deno project lead to. */
export class DenoGraph {
  readonly #ts: TypeScript;
  readonly #options: Options;
  readonly #place: string;
  readonly #modules = new Map<string, Module>();
  readonly #byFileName = new Map<string, Module>();
  readonly #redirects: Record<string, string> = {};
  readonly #packages: Record<string, Package> = {};
  /** What each specifier that has been added leads to. */
  readonly #roots = new Map<string, Link>();

  /** Deno is asked in the folder of `place`. */
  constructor(ts: TypeScript, options: Options, place: string) {
    this.#ts = ts;
    this.#options = options;
    this.#place = place;
  }

  /** Asks about many files at once, through a module that imports them all. */
  addFiles(files: string[]): void {
    for (let i = 0; i < files.length; i += FILES_AT_ONCE) {
      const imports = files.slice(i, i + FILES_AT_ONCE)
        .map((file) => `import ${JSON.stringify(pathToFileURL(file).href)};`);
      this.#load(
        `data:application/typescript,${encodeURIComponent(imports.join(""))}`,
      );
    }
  }

  /** Adds a path or a specifier, and gives the file with its types if there is one. */
  add(entry: string, inProject = true): string[] {
    if (path.isAbsolute(entry)) {
      this.addFiles([entry]);
      return [compilerPath(entry)];
    }
    if (!this.#roots.has(entry)) {
      this.#roots.set(entry, this.#linkOf(entry, inProject));
    }
    const found = this.#resolveLink(this.#roots.get(entry)!);
    return found?.resolvedModule ? [found.resolvedModule.resolvedFileName] : [];
  }

  /** Adds the project's own types of Node, or else fetches them. */
  addNodeTypes(): string[] {
    const own = this.add("@types/node");
    return own.length ? own : this.add(NODE_TYPES, false);
  }

  #load(specifier: string, inProject = true): Info {
    const info = infoOf(specifier, this.#place, { inProject });
    Object.assign(this.#redirects, info.redirects);
    Object.assign(this.#packages, info.npmPackages);
    for (const module of info.modules) {
      this.#modules.set(module.specifier, module);
      if (module.local) this.#byFileName.set(fileNameOf(module), module);
    }
    return info;
  }

  /** A specifier that Deno cannot resolve leads nowhere, and is reported where it is used. */
  #linkOf(specifier: string, inProject: boolean): Link {
    try {
      return { specifier: this.#load(specifier, inProject).roots[0] };
    } catch (error) {
      if (error instanceof CommandError) return { error: error.message };
      throw error;
    }
  }

  /** Where the file is that the compiler knows by this name. */
  localPath(fileName: string): string {
    return this.#byFileName.get(fileName)?.local ?? fileName;
  }

  /** The user's files that Deno has looked for, whether or not it has found them. */
  files(): string[] {
    return filesAmong(this.#modules.values());
  }

  /** Why Deno cannot resolve an import, if it cannot. */
  errorOf(specifier: string, importer: string): string | undefined {
    const link = this.#linkFrom(specifier, importer) ??
      this.#roots.get(specifier);
    return link?.error ?? this.#follow(link)?.error;
  }

  /** Whether a file is one that Deno provides or has fetched. */
  isCached(fileName: string): boolean {
    return fileName.startsWith("/~deno/") || !!this.#packageOf(fileName);
  }

  /** The file that an import leads to, if Deno's graph or its npm cache has it. */
  resolve(specifier: string, importer: string): Resolution | undefined {
    const link = this.#linkFrom(specifier, importer);
    if (link) return this.#resolveLink(link);
    return this.#resolveInPackage(specifier, importer) ??
      this.#resolveLink(this.#roots.get(specifier));
  }

  #linkFrom(specifier: string, importer: string): Link | undefined {
    const dependency = this.#byFileName.get(importer)?.dependencies
      ?.find((dependency) => dependency.specifier === specifier);
    return dependency?.type ?? dependency?.code;
  }

  #resolveLink(link: Link | undefined): Resolution | undefined {
    let module = this.#follow(link);
    module = this.#follow(module?.typesDependency?.dependency) ?? module;
    const found = this.#packages[module?.npmPackage ?? ""];
    if (found) {
      const subpath = module!.specifier.replace(/^npm:\/?@?[^@]*@[^/]*/, "");
      return this.#resolveTypes(found, subpath);
    }
    // A file in a `node_modules` that Deno does not manage has no media type.
    const extension = EXTENSIONS[module?.mediaType ?? ""] ??
      DECLARATIONS.exec(module?.local ?? "")?.[0];
    if (!module?.local || !extension) return undefined;
    return {
      resolvedModule: { resolvedFileName: fileNameOf(module), extension },
    };
  }

  /** A package's own types, or else those that the project has for it in `@types`. */
  #resolveTypes(found: Package, subpath: string): Resolution {
    const own = this.#resolveAmong(found.name + subpath, [found]);
    const hasTypes = DECLARATIONS.test(own.resolvedModule?.extension ?? "");
    if (hasTypes || found.name.startsWith("@types/")) return own;
    this.add(`@types/${found.name.replace(/^@(.*?)\//, "$1__")}`);
    return this.#resolveAmong(found.name + subpath, [
      found,
      ...Object.values(this.#packages),
    ]);
  }

  #follow(link: Link | undefined): Module | undefined {
    let specifier = link?.specifier ?? "";
    for (
      const seen = new Set();
      specifier in this.#redirects && !seen.has(specifier);
    ) {
      seen.add(specifier);
      specifier = this.#redirects[specifier];
    }
    return this.#modules.get(specifier);
  }

  #packageOf(fileName: string): Package | undefined {
    return Object.values(this.#packages).find(({ localPath }) =>
      localPath && fileName.startsWith(`${compilerPath(localPath)}/`)
    );
  }

  /** A package finds its own dependencies first, and then any other package. */
  #resolveInPackage(
    specifier: string,
    importer: string,
  ): Resolution | undefined {
    const owner = this.#packageOf(importer);
    if (!owner || /^[.#]/.test(specifier)) return undefined;
    const own = owner.dependencies.flatMap((id) => this.#packages[id] ?? []);
    return this.#resolveAmong(specifier, [
      owner,
      ...own,
      ...Object.values(this.#packages),
    ]);
  }

  /** Shows the compiler a `node_modules` with these packages, so that it reads `exports`. */
  #resolveAmong(specifier: string, packages: Package[]): Resolution {
    const real = (name: string): string => {
      const inside = `${name.split(PACKAGES)[1]}/`;
      const found = packages.find(({ name }) => inside.startsWith(`${name}/`));
      return found?.localPath
        ? compilerPath(found.localPath + inside.slice(found.name.length))
        : name;
    };
    const files: Files = {
      fileExists: (name) => this.#ts.sys.fileExists(real(name)),
      readFile: (name) => fs.readFileSync(real(name), "utf8"),
      realpath: real,
    };
    return this.#ts.resolveModuleName(
      specifier,
      "/~deno/importer.ts",
      this.#options,
      files,
    );
  }
}

function fileNameOf({ specifier, mediaType = "" }: Module): string {
  if (specifier.startsWith("file:")) {
    return compilerPath(fileURLToPath(specifier));
  }
  const name = REMOTE + specifier.replace(/^\w+:\/*/, "");
  const extension = EXTENSIONS[mediaType] ?? "";
  return name.endsWith(extension) ? name : name + extension;
}
