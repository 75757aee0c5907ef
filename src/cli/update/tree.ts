// The files that `update` looks at.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { CommandError } from "../command_error.ts";

const MODULE = /\.[cm]?[jt]sx?$/i;
const CONFIG = /\.jsonc?$/i;

export interface Tree {
  folders: string[];
  modules: string[];
  /** JSON files, which may configure the compiler or be imported. */
  configs: string[];
}

function git(
  folder: string,
  ...args: string[]
): { status: number | null; stdout: string } {
  return spawnSync("git", args, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
}

/** What git ignores in a folder. Outside a repository, an empty one stands in. */
function ignoredIn(folder: string): Set<string> {
  const { status } = git(folder, "check-ignore", "--quiet", ".");
  if (status === null) return new Set();
  const isTracked = status === 1;
  const standIn = isTracked
    ? undefined
    : fs.mkdtempSync(path.join(os.tmpdir(), "tiny-validator-"));
  try {
    if (standIn) git(standIn, "init", "--quiet", "--bare", "--template=");
    const place = standIn ? [`--git-dir=${standIn}`, "--work-tree=."] : [];
    const { stdout } = git(
      folder,
      ...place,
      "ls-files",
      "-z",
      "--others",
      "--ignored",
      "--exclude-standard",
      "--directory",
    );
    return new Set(
      stdout.split("\0").filter(Boolean).map((name) =>
        path.join(folder, name.replace(/\/$/, ""))
      ),
    );
  } finally {
    if (standIn) fs.rmSync(standIn, { recursive: true, force: true });
  }
}

function addFolder(tree: Tree, root: string): void {
  const ignored = ignoredIn(root);
  const folders = [root];
  for (const folder of folders) {
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(folder, { withFileTypes: true });
    } catch {
      // It has just been removed, or is another user's.
      continue;
    }
    tree.folders.push(folder);
    for (const entry of entries.sort((a, b) => a.name < b.name ? -1 : 1)) {
      const name = path.join(folder, entry.name);
      if (
        ignored.has(name) || entry.name === "node_modules" ||
        entry.name === ".git"
      ) continue;
      if (entry.isDirectory()) folders.push(name);
      else if (entry.isFile() && MODULE.test(name)) tree.modules.push(name);
      else if (CONFIG.test(name)) tree.configs.push(name);
    }
  }
}

/** All below some paths. A file that is named counts even if git ignores it. */
export function treeOf(paths: string[]): Tree {
  const tree: Tree = { folders: [], modules: [], configs: [] };
  for (const name of paths.map((one) => path.relative(".", one) || ".")) {
    const stats = fs.statSync(name, { throwIfNoEntry: false });
    if (!stats?.isDirectory() && !stats?.isFile()) {
      throw new CommandError(
        `Cannot update ${name}: there is no such file or folder.`,
      );
    }
    if (stats.isFile()) tree.modules.push(name);
    else addFolder(tree, name);
  }
  return { ...tree, modules: [...new Set(tree.modules)] };
}
