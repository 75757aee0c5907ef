import fs from "node:fs";

/** An editor may save a file in several steps, within so many milliseconds. */
const SETTLING = 30;

/**
 * Calls `refresh` after each change in one of `folders`, to which that call may add others. It
 * returns the function that ends the watch.
 */
export function watchFolders(
  folders: Set<string>,
  refresh: () => Promise<void>,
): () => void {
  const watchers = new Map<string, fs.FSWatcher>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasEnded = false;

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => refresh().then(addWatchers), SETTLING);
  }

  // One watcher for each folder, since a recursive one would enter `node_modules`.
  function addWatchers(): void {
    for (const folder of hasEnded ? [] : folders) {
      const id = fs.statSync(folder, { throwIfNoEntry: false });
      const key = `${id?.ino} ${id?.birthtimeMs} ${folder}`;
      if (!id || watchers.has(key)) continue;
      watchers.set(key, fs.watch(folder, schedule).on("error", schedule));
      // A file may have changed before anything was watching.
      schedule();
    }
  }

  addWatchers();
  return () => {
    hasEnded = true;
    clearTimeout(timer);
    for (const watcher of watchers.values()) watcher.close();
  };
}
