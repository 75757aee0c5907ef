/**
 * The Vite plugin, which does what `update` does.
 *
 * @example
 * ```ts
 * import { tinyValidator } from "@scope/tiny-validator/vite";
 *
 * export default { plugins: [tinyValidator()] };
 * ```
 *
 * @module
 */
import path from "node:path";
import { linesOf, Updater } from "./update/updater.ts";

/** The part of Vite's configuration that the plugin reads. */
export interface ViteConfig {
  /** The project's folder. */
  root: string;
  /** Whether this is a build or a dev server. */
  command: string;
  /** Where messages go. */
  logger: { info(text: string): void; error(text: string): void };
}

/** A Vite plugin, declared here so that the library does not depend on Vite. */
export interface VitePlugin {
  /** Its name in Vite's messages. */
  name: string;
  /** It runs before Vite's own. */
  enforce: "pre";
  /** Takes the configuration. */
  configResolved(config: ViteConfig): void;
  /** Runs when a build or a dev server starts. */
  buildStart(this: { addWatchFile(file: string): void }): Promise<void>;
  /** Runs when a file changes. */
  watchChange(): Promise<void>;
}

/**
 * Writes the files of `describe` and `precompile` again, when a build or a dev server
 * starts and when a source changes. A fault ends a build, and is printed by a server.
 * `paths` are where those files are, from Vite's root.
 */
export function tinyValidator(
  { paths = ["."] }: { paths?: string[] } = {},
): VitePlugin {
  let config: ViteConfig;
  let updater: Updater;
  let faults = "";

  async function update(): Promise<void> {
    const report = await updater.run();
    if (!report) return;
    for (const line of linesOf(report)) config.logger.info(line);
    faults = [...report.faults.values()].join("\n");
    if (faults && config.command !== "build") config.logger.error(faults);
  }

  return {
    name: "tiny-validator",
    enforce: "pre",
    configResolved(resolved): void {
      config = resolved;
      updater ??= new Updater(
        paths.map((one) => path.resolve(config.root, one)),
      );
    },
    async buildStart(): Promise<void> {
      await update();
      // A file with nothing but types is in no bundle, and may be outside the root.
      for (const file of updater.inputs) this.addWatchFile(file);
      if (faults && config.command === "build") throw new Error(faults);
    },
    watchChange: update,
  };
}
