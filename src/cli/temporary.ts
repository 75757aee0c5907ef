import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export function makeTemporaryFolder(): string {
  return fs.mkdtempSync(path.join(os.tmpdir(), "tiny-validator-"));
}

/** Runs `action` with a new folder, and then removes the folder. */
export function withTemporaryFolder<T>(action: (folder: string) => T): T {
  const folder = makeTemporaryFolder();
  try {
    return action(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
