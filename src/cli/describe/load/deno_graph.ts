// Resolves imports as Deno does, by asking it.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Failure } from "../../failure.ts";
import { RUNS_ON_DENO } from "../../project.ts";
import type {
  Files,
  Options,
  Resolution,
  TypeScript,
} from "./typescript_api.ts";

/** What `deno info --json` prints, as far as it is used. */
interface Info {
  modules: Module[];
  redirects: Record<string, string>;
  npmPackages?: Record<string, Package>;
}

interface Module {
  specifier: string;
  local?: string;
  mediaType?: string;
  npmPackage?: string;
  dependencies?: { specifier: string; code?: Link; type?: Link }[];
  typesDependency?: { dependency: Link };
}

interface Link {
  specifier?: string;
}

interface Package {
  name: string;
  dependencies: string[];
  localPath?: string;
}

/** Folders that do not exist, in which the compiler is shown what Deno has cached. */
export const REMOTE = "/~deno/remote/";
const PACKAGES = "/~deno/node_modules/";

const EXTENSIONS: Record<string, string> = {
  TypeScript: ".ts",
  TSX: ".tsx",
  Mts: ".mts",
  Cts: ".cts",
  Dts: ".d.ts",
  Dmts: ".d.mts",
  Dcts: ".d.cts",
  Json: ".json",
};

/** A path as the compiler spells it. */
export function compilerPath(file: string): string {
  return path.resolve(file).replaceAll(path.sep, "/");
}

/** What Deno prints when it is run in the folder of `file`. */
export function askDeno(file: string, args: string[]): string {
  const { error, status, stdout, stderr } = spawnSync(
    RUNS_ON_DENO ? process.execPath : "deno",
    args,
    { cwd: path.dirname(file), encoding: "utf8", maxBuffer: 2 ** 30 },
  );
  if (status === 0) return stdout;
  const cure = error
    ? "It is in a Deno project, so run this command with Deno."
    : stderr.trim();
  throw new Failure(`Cannot resolve the imports of ${file}. ${cure}`);
}

/** The modules and npm packages that some files of a Deno project lead to. */
export class DenoGraph {
  readonly #ts: TypeScript;
  readonly #options: Options;
  readonly #modules = new Map<string, Module>();
  readonly #byFileName = new Map<string, Module>();
  readonly #redirects: Record<string, string> = {};
  readonly #packages: Record<string, Package> = {};

  constructor(ts: TypeScript, options: Options, roots: string[]) {
    this.#ts = ts;
    this.#options = options;
    for (const root of roots) {
      const url = pathToFileURL(root).href;
      const info: Info = JSON.parse(
        askDeno(root, ["info", "--json", "--quiet", url]),
      );
      Object.assign(this.#redirects, info.redirects);
      Object.assign(this.#packages, info.npmPackages);
      for (const module of info.modules) {
        this.#modules.set(module.specifier, module);
        if (module.local) this.#byFileName.set(fileNameOf(module), module);
      }
    }
  }

  /** Where the file is that the compiler knows by this name. */
  localPath(fileName: string): string {
    return this.#byFileName.get(fileName)?.local ?? fileName;
  }

  /** Whether a file is one that Deno provides or has fetched. */
  isCached(fileName: string): boolean {
    return fileName.startsWith("/~deno/") || !!this.#packageOf(fileName);
  }

  /** The file that an import leads to, if Deno's graph or its npm cache has it. */
  resolve(specifier: string, importer: string): Resolution | undefined {
    const link = this.#byFileName.get(importer)?.dependencies
      ?.find((dependency) => dependency.specifier === specifier);
    if (!link) return this.#resolveInPackage(specifier, importer);

    let module = this.#follow(link.type ?? link.code);
    module = this.#follow(module?.typesDependency?.dependency) ?? module;
    const found = this.#packages[module?.npmPackage ?? ""];
    if (found) {
      const subpath = module!.specifier.replace(/^npm:\/?@?[^@]*@[^/]*/, "");
      return this.#resolveAmong(found.name + subpath, [found]);
    }
    const extension = EXTENSIONS[module?.mediaType ?? ""];
    if (!module?.local || !extension) return undefined;
    return {
      resolvedModule: { resolvedFileName: fileNameOf(module), extension },
    };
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
