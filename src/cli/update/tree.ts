// The files that `update` looks at.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { CommandError } from "../command_error.ts";
import { withTemporaryFolder } from "../temporary.ts";

const MODULE = /\.[cm]?[jt]sx?$/i;
const CONFIG = /\.jsonc?$/i;

export interface Tree {
  folders: string[];
  modules: string[];
  /** JSON files, which may configure the compiler or be imported. */
  configs: string[];
  /** The modules that have been named themselves. */
  named: string[];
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

function listIgnored(folder: string, ...flags: string[]): Set<string> {
  const { stdout } = git(
    folder,
    ...flags,
    ..."ls-files -z --others --ignored --exclude-standard --directory".split(
      " ",
    ),
  );
  return new Set(
    stdout.split("\0").filter(Boolean).map((name) =>
      path.join(folder, name.replace(/\/$/, ""))
    ),
  );
}

/** What git ignores in a folder. Outside a repository, an empty one stands in. */
function ignoredIn(folder: string): Set<string> {
  const { status } = git(folder, "check-ignore", "--quiet", ".");
  if (status === null) return new Set();
  if (status === 1) return listIgnored(folder);
  return withTemporaryFolder((standIn) => {
    git(standIn, "init", "--quiet", "--bare", "--template=");
    return listIgnored(folder, `--git-dir=${standIn}`, "--work-tree=.");
  });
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
  const tree: Tree = { folders: [], modules: [], configs: [], named: [] };
  for (const name of paths.map((one) => path.relative(".", one) || ".")) {
    const stats = fs.statSync(name, { throwIfNoEntry: false });
    if (!stats?.isDirectory() && !stats?.isFile()) {
      throw new CommandError(
        `Cannot update ${name}: there is no such file or folder.`,
      );
    }
    if (stats.isFile()) tree.named.push(name);
    else addFolder(tree, name);
  }
  return { ...tree, modules: [...new Set([...tree.named, ...tree.modules])] };
}
