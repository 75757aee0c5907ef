import fs from "node:fs";
import { Failure } from "../../failure.ts";
import type { Project } from "../../project.ts";
import type {
  Config,
  Diagnostic,
  Options,
  TypeScript,
} from "./typescript_api.ts";

/** The codes of the faults that leave a `tsconfig.json` without what it extends. */
const MISSING_BASE = [5083, 6053];

function readConfig(ts: TypeScript, name: string): Config {
  function refuse({ messageText }: Diagnostic): never {
    const message = ts.flattenDiagnosticMessageText(messageText, " ");
    throw new Failure(`Cannot read ${name}: ${message} Mend that first.`);
  }
  const config = ts.getParsedCommandLineOfConfigFile(name, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: refuse,
  })!;
  config.errors.filter(({ code }) => MISSING_BASE.includes(code)).forEach(
    refuse,
  );
  return config;
}

/** A `tsconfig.json` may only refer to others, of which one holds the file. */
function configFor(ts: TypeScript, name: string, file: string): Config {
  const config = readConfig(ts, name);
  if (config.fileNames.includes(file)) return config;
  return (config.projectReferences ?? [])
    .map((reference) =>
      readConfig(ts, ts.resolveProjectReferencePath(reference))
    )
    .find(({ fileNames }) => fileNames.includes(file)) ?? config;
}

/** The options to read a file with, and the project's files that may declare globals. */
export function compilerOptionsFor(
  ts: TypeScript,
  project: Project,
  file: string,
): { options: Options; declarations: string[] } {
  const config = project.kind === "node" && project.config
    ? configFor(ts, project.config, file)
    : undefined;
  const own = config?.options ?? {};
  const bundler = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const wantsDom = project.kind === "node" ||
    project.config && /"dom"/i.test(fs.readFileSync(project.config, "utf8"));
  const options = {
    target: ts.ScriptTarget.ESNext,
    lib: ["lib.esnext.d.ts", ...wantsDom ? ["lib.dom.d.ts"] : []],
    types: project.kind === "node" ? ["node"] : [],
    resolveJsonModule: true,
    ...own.module === undefined && own.moduleResolution === undefined &&
      bundler,
    ...project.kind === "deno" && { customConditions: ["deno", "node"] },
    ...own,
    // Without this the checker would drop every `null` and `undefined`.
    strictNullChecks: true,
    allowImportingTsExtensions: true,
    noEmit: true,
  };
  const declarations = config?.fileNames.filter((name) =>
    /\.d\.[cm]?ts$/.test(name)
  );
  return { options, declarations: declarations ?? [] };
}
