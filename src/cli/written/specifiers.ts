// How a written file names the others.
import fs from "node:fs";
import path from "node:path";
import { CommandError } from "../command_error.ts";
import type { Job } from "../job.ts";

export const PACKAGE = "@scope/tiny-validator";

/** What a URL would not take as a part of a file's name. */
const URL_SYNTAX = /[#?%]/g;

/** How many links in a row are followed. */
const MAX_LINKS = 40;

/** How a project's imports name a TypeScript file. Deno reads each as a URL. */
export type ImportStyle = "deno" | "ts" | "js" | "bare";

function targetOf(link: string): string | undefined {
  try {
    return path.resolve(path.dirname(link), fs.readlinkSync(link));
  } catch {
    return undefined;
  }
}

/** Where a path leads through any links, though the file or its folder be yet to come. */
export function realPathOf(file: string, links = 0): string {
  const { root, dir, base } = path.parse(path.resolve(file));
  if (!base) return root;
  const own = path.join(realPathOf(dir, links), base);
  const target = links < MAX_LINKS && targetOf(own);
  return target ? realPathOf(target, links + 1) : own;
}

/** The folder that the written file's imports start from. */
export function folderOf({ out }: Pick<Job, "out">): string {
  return out ? path.dirname(realPathOf(out)) : realPathOf(".");
}

/** The path from the written file to another. */
export function specifierOf(file: string, job: Pick<Job, "out">): string {
  const relative = path.relative(folderOf(job), realPathOf(file)).replaceAll(
    path.sep,
    "/",
  );
  return relative.startsWith("../") ? relative : `./${relative}`;
}

/** A specifier for an import of types, which any compiler takes with its extension. */
export function forTypes(specifier: string, style: ImportStyle): string {
  return style === "deno" && specifier.startsWith(".")
    ? specifier.replace(URL_SYNTAX, encodeURIComponent)
    : specifier;
}

/** A specifier for an import that stays when the file is compiled. */
export function forValues(specifier: string, style: ImportStyle): string {
  if (!specifier.startsWith(".")) return specifier;
  if (style !== "deno" && specifier.match(URL_SYNTAX)) {
    throw new CommandError(
      `Cannot import a value from ${specifier}: Node and TypeScript read a #, a ? or a % in it differently. Rename the file.`,
    );
  }
  const name = forTypes(specifier, style).replace(/\.d\.([cm]?)ts$/, ".$1js");
  if (style === "deno" || style === "ts") return name;
  return name.replace(/\.([cm])ts$/, ".$1js").replace(
    /\.tsx?$/,
    style === "js" ? ".js" : "",
  );
}
