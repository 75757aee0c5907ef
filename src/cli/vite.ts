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
import { watchFolders } from "./update/watcher.ts";
import { realPathOf } from "./written/specifiers.ts";

/** The part of Vite's configuration that the plugin reads. */
export interface ViteConfig {
  /** The project's folder. */
  root: string;
  /** Whether this is a build or a dev server. */
  command: string;
  /** A server has `watch: null` if it runs only once, as under `vitest run`. */
  server?: { watch?: unknown };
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
  /** Refuses to serve a written file that could not be brought up to date. */
  load(id: string): void;
  /** Runs when a build or a dev server ends. */
  buildEnd(): void;
}

/**
 * Makes the Vite plugin. It runs `update` when a build, a dev server or Vitest
 * starts, and when a source changes. If a file cannot be updated, a build or
 * `vitest run` fails. A dev server prints the error, and does not serve the
 * stale file.
 *
 * @example
 * ```ts
 * import { tinyValidator } from "@scope/tiny-validator/vite";
 *
 * export default { plugins: [tinyValidator({ paths: ["src", "../shared"] })] };
 * ```
 *
 * @param options `paths` are the folders of the written files, relative to
 * Vite's root. By default, that is the root itself.
 */
export function tinyValidator(
  { paths = ["."] }: { paths?: string[] } = {},
): VitePlugin {
  let config: ViteConfig;
  let updater: Updater;
  let stopWatching: (() => void) | undefined;
  let faults = new Map<string, string>();

  /** Whether a later change could still mend a fault. */
  const goesOn = (): boolean =>
    config.command !== "build" && config.server?.watch !== null;
  const allFaults = (): string => [...faults.values()].join("\n");

  async function update(): Promise<void> {
    const report = await updater.run();
    if (!report) return;
    for (const line of linesOf(report)) config.logger.info(line);
    faults = new Map(
      [...report.faults].map(([file, fault]) => [realPathOf(file), fault]),
    );
    if (faults.size && goesOn()) config.logger.error(allFaults());
  }

  return {
    name: "tiny-validator",
    enforce: "pre",
    configResolved(resolved): void {
      config = resolved;
      updater ??= new Updater(
        paths.map((one) => path.resolve(config.root, one)),
        { watch: true },
      );
    },
    async buildStart(): Promise<void> {
      await update();
      // A file with nothing but types is in no bundle. It may be outside the root, or yet to come.
      if (goesOn()) {
        stopWatching ??= watchFolders(
          updater.folders,
          () => update().catch((error) => config.logger.error(`${error}`)),
        );
        return;
      }
      for (const file of updater.inputs) this.addWatchFile(file);
      if (faults.size) throw new Error(allFaults());
    },
    buildEnd(): void {
      stopWatching?.();
      stopWatching = undefined;
    },
    watchChange: update,
    load(id): void {
      const fault = faults.size && faults.get(path.resolve(id));
      if (fault) throw new Error(fault);
    },
  };
}
