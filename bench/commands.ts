// Runs the commands in a project of their own, as a user does.
import fs from "node:fs";
import readline from "node:readline";
import { Readable } from "node:stream";

const ROOT = new URL("..", import.meta.url);

export const CLI = new URL("src/cli/mod.ts", ROOT).href;

/** A Deno project that links the library. It is removed with the value. */
export function makeProject(
  files: Record<string, string>,
): { folder: string } & Disposable {
  const folder = Deno.makeTempDirSync();
  const config = JSON.stringify({ links: [ROOT.href], lock: false });
  for (
    const [name, text] of Object.entries({ "deno.json": config, ...files })
  ) {
    fs.writeFileSync(`${folder}/${name}`, text);
  }
  return {
    folder,
    [Symbol.dispose]: () => fs.rmSync(folder, { recursive: true }),
  };
}

export function start(folder: string, ...args: string[]): Deno.ChildProcess {
  return new Deno.Command(Deno.execPath(), {
    args: ["run", "--quiet", "-A", CLI, ...args],
    cwd: folder,
    stdout: "piped",
    stderr: "piped",
  }).spawn();
}

/** The milliseconds that a command takes, which has to succeed. */
export async function timed(
  folder: string,
  ...args: string[]
): Promise<number> {
  const began = performance.now();
  const { success, stderr } = await start(folder, ...args).output();
  if (!success) throw new Error(new TextDecoder().decode(stderr));
  return performance.now() - began;
}

export function linesOf(
  stream: ReadableStream<Uint8Array>,
): AsyncIterable<string> {
  return readline.createInterface(Readable.fromWeb(stream as never));
}

/** The peak resident mebibytes of a Deno process, whose output has to end with `last`. */
export async function peakOf(
  folder: string,
  args: string[],
  last: string,
): Promise<number> {
  const output = await new Deno.Command("/usr/bin/time", {
    args: ["--quiet", "--format=%M", Deno.execPath(), ...args],
    cwd: folder,
  }).output();
  const [stdout, stderr] = [output.stdout, output.stderr].map((bytes) =>
    new TextDecoder().decode(bytes)
  );
  if (!stdout.endsWith(`${last}\n`)) throw new Error(stdout + stderr);
  return Number(stderr) / 1024;
}
