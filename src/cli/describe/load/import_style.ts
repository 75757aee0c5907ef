// How a project's imports name a TypeScript file.
import fs from "node:fs";
import { RUNS_ON_DENO } from "../../project.ts";
import type { ImportStyle } from "../../written/specifiers.ts";
import type { Options, TypeScript } from "./typescript_api.ts";

/** Node's own rules want the name of the compiled file, which a bundler does not find. */
export function styleOf(
  ts: TypeScript,
  options: Options | undefined,
): ImportStyle {
  if (!options) return RUNS_ON_DENO ? "ts" : "js";
  if (
    options.allowImportingTsExtensions ||
    options.rewriteRelativeImportExtensions
  ) return "ts";
  const { Bundler, Node10 } = ts.ModuleResolutionKind;
  const isBundled = options.moduleResolution === Bundler ||
    options.module === ts.ModuleKind.Preserve ||
    options.moduleResolution === Node10 && options.noEmit;
  return isBundled ? "bare" : "js";
}

/** The same for a project without the compiler's API, from the text of one file. */
export function guessStyle(tsconfig: string | undefined): ImportStyle {
  if (!tsconfig) return RUNS_ON_DENO ? "ts" : "js";
  const text = fs.readFileSync(tsconfig, "utf8").replace(/^\s*\/\/.*/gm, "");
  if (
    /"(allowImportingTs|rewriteRelativeImport)Extensions"\s*:\s*true/.test(text)
  ) return "ts";
  return /"module(Resolution)?"\s*:\s*"(bundler|preserve)"/i.test(text)
    ? "bare"
    : "js";
}
