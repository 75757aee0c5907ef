import fs from "node:fs";
import { attempt, CommandError } from "../command_error.ts";
import { warn } from "../terminal.ts";
import {
  linesOf,
  type Report,
  type UpdateOptions,
  Updater,
} from "./updater.ts";

/** An editor may save a file in several steps, within so many milliseconds. */
const SETTLING = 30;

function tell(report: Report): void {
  const { count, written, faults } = report;
  [...linesOf(report), ...faults.values()].forEach(warn);
  if (written.size || faults.size) return;
  warn(
    count
      ? `${
        count === 1
          ? "The one written file is"
          : `All ${count} written files are`
      } fresh.`
      : "Found no file that describe or precompile has written.",
  );
}

/** It never ends. A fault is printed, and the watch goes on. */
function watch(updater: Updater): Promise<never> {
  const watchers = new Map<string, fs.FSWatcher>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(refresh, SETTLING);
  }

  // One watcher for each folder, since a recursive one would enter `node_modules`.
  function watchFolders(): void {
    for (const folder of updater.folders) {
      const id = fs.statSync(folder, { throwIfNoEntry: false });
      const key = `${id?.ino} ${id?.birthtimeMs} ${folder}`;
      if (!id || watchers.has(key)) continue;
      watchers.set(key, fs.watch(folder, schedule).on("error", schedule));
      // A file may have changed before anything was watching.
      schedule();
    }
  }

  async function refresh(): Promise<void> {
    const report = await attempt(() => updater.run());
    if (report instanceof CommandError) warn(report.message);
    else if (report) tell(report);
    watchFolders();
  }

  watchFolders();
  warn("Watching for changes.");
  return new Promise(() => {});
}

/** Says whether all written files are fresh now. */
export async function update(
  paths: string[],
  options: UpdateOptions,
): Promise<boolean> {
  const updater = new Updater(paths, options);
  const report = (await updater.run())!;
  tell(report);
  return options.watch ? await watch(updater) : !report.faults.size;
}
