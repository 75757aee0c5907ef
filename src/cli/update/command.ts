import { attempt, CommandError } from "../command_error.ts";
import { warn } from "../terminal.ts";
import {
  linesOf,
  type Report,
  type UpdateOptions,
  Updater,
} from "./updater.ts";
import { watchFolders } from "./watcher.ts";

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
  watchFolders(updater.folders, async () => {
    const report = await attempt(() => updater.run());
    if (report instanceof CommandError) warn(report.message);
    else if (report) tell(report);
  });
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
