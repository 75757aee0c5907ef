// The name by which a written file imports this library.
import fs from "node:fs";
import path from "node:path";
import { askDeno } from "../deno.ts";
import type { Job } from "../job.ts";
import { isInstalled } from "../packages.ts";
import { projectOf, RUNS_ON_DENO, stampOf } from "../project.ts";
import { folderOf, PACKAGE } from "./specifiers.ts";

/** The library with its registry, and perhaps a version, as in `"jsr:@scope/name@^1"`. */
const WITH_REGISTRY = new RegExp(`["']((?:jsr|npm):${PACKAGE}(?:@[^/"']+)?)`);

/** For each state of a Deno configuration, whether it maps the package's name. */
const mapsName = new Map<string, boolean>();

function resolvesName(place: string, configs: string[]): boolean {
  const key = configs.map((file) => file + stampOf(file)).join();
  if (!mapsName.has(key)) {
    const code =
      `try { import.meta.resolve("${PACKAGE}") } catch { console.log("no") }`;
    mapsName.set(key, !askDeno(place, ["eval", code]));
  }
  return mapsName.get(key)!;
}

export interface Library {
  specifier: string;
  /** What the user has to do before that resolves. */
  notes: string[];
}

/**
 * The library is imported by its bare name. If a Deno project does not map that name, it is
 * imported as the `sources` or the configuration do, or else from JSR.
 */
export function libraryFor(job: Job, sources: string[]): Library {
  const place = path.join(folderOf(job), "~.ts");
  const { kind, config, workspace } = projectOf(place);
  if (kind === "node") {
    const note =
      `The output imports ${PACKAGE}, which is not in this project's node_modules. Add it to the dependencies.`;
    return {
      specifier: PACKAGE,
      notes: isInstalled(place, PACKAGE) ? [] : [note],
    };
  }
  const configs = [config ?? [], workspace ?? []].flat();
  if (config && (!RUNS_ON_DENO || resolvesName(place, configs))) {
    return { specifier: PACKAGE, notes: [] };
  }
  const [specifier = `jsr:${PACKAGE}`] = [...sources, ...configs].flatMap((
    file,
  ) => WITH_REGISTRY.exec(fs.readFileSync(file, "utf8"))?.[1] ?? []);
  return { specifier, notes: [] };
}
