// The files that importing a module has loaded, so that a watcher can follow them.
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { filesAmong, infoOf } from "../describe/load/deno_info.ts";
import { loadedByVite } from "../import_file.ts";
import { RUNS_ON_DENO } from "../project.ts";

/** Node has no list of its ES modules, but its debugger is told of each script. */
async function scriptsOfNode(): Promise<string[]> {
  const { Session } = await import("node:inspector");
  const session = new Session();
  const urls: string[] = [];
  session.connect();
  session.on("Debugger.scriptParsed", ({ params }) => urls.push(params.url));
  session.post("Debugger.enable");
  session.disconnect();
  return urls.filter((url) => url.startsWith("file:")).map((url) =>
    fileURLToPath(url)
  );
}

/** The user's files that `file` has led to. On Node, that includes those of earlier imports. */
export async function filesLoadedBy(file: string): Promise<string[]> {
  const files = RUNS_ON_DENO
    ? filesAmong(infoOf(pathToFileURL(file).href, file).modules)
    : "Bun" in globalThis
    ? []
    : [...loadedByVite, ...await scriptsOfNode()];
  return files.filter((one) => !one.split(path.sep).includes("node_modules"));
}
