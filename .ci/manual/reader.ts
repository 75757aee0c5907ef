// Follows a page as a reader would: saves its files, types its commands, and runs its programs.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Example, isAsShown } from "./examples.ts";

export const PACKAGE = "@scope/tiny-validator";

/** What Deno says of its own progress. */
const PROGRESS =
  /^(Download|Check|Initialize|Add|Created|Task|Dependencies:|\+ npm:).*\n/gm;

/** The port of `deno serve`. */
const PORT = 8000;

export class Reader {
  /** The programs that have yet to be type-checked. One run for all is far quicker. */
  #unchecked: string[] = [];
  #server: Deno.ChildProcess | undefined;

  /** `env` says which Deno is on the path, and where the registry is. */
  constructor(readonly folder: string, readonly env: Record<string, string>) {}

  write(file: string, text: string): void {
    const whole = path.join(this.folder, file);
    fs.mkdirSync(path.dirname(whole), { recursive: true });
    fs.writeFileSync(whole, text);
  }

  readJson(file: string) {
    const whole = path.join(this.folder, file);
    return fs.existsSync(whole)
      ? JSON.parse(fs.readFileSync(whole, "utf8"))
      : {};
  }

  #shell(script: string, stdout: "piped" | "null"): Deno.Command {
    return new Deno.Command("bash", {
      args: ["-c", `set -eo pipefail; exec 2>&1\n${script}`],
      cwd: this.folder,
      env: this.env,
      stdin: "null",
      stdout,
    });
  }

  /** Runs some commands, and gives what they print. */
  async run(script: string, fails = false): Promise<string> {
    const { success, stdout } = await this.#shell(script, "piped").output();
    const printed = new TextDecoder().decode(stdout).replace(PROGRESS, "");
    assert.equal(success, !fails, `${script}\n${printed}`);
    return printed;
  }

  async #serve(command: string): Promise<void> {
    await this.#stopServer();
    this.#server = this.#shell(`exec ${command}`, "null").spawn();
    for (let tries = 0;; tries++) {
      try {
        return (await Deno.connect({ port: PORT })).close();
      } catch (error) {
        if (tries === 300) throw error;
        await sleep(100);
      }
    }
  }

  async #stopServer(): Promise<void> {
    this.#server?.kill();
    await this.#server?.status;
    this.#server = undefined;
  }

  async #check(): Promise<void> {
    const files = this.#unchecked.splice(0);
    if (files.length) await this.run(`deno check ${files.join(" ")}`);
  }

  /** No command may add a package to the lockfile that the reader has not asked for. */
  #checkLockfile(): void {
    const asked = Object.keys(this.readJson("deno.json").imports ?? {});
    if (asked.some((name) => name !== PACKAGE)) return;
    const { jsr, npm, remote } = this.readJson("deno.lock");
    const locked = Object.keys({ ...jsr, ...npm, ...remote });
    assert.deepEqual(
      locked.filter((one) => !one.startsWith(`${PACKAGE}@`)),
      [],
    );
  }

  /** Does what an example says, and gives what that prints if it runs. */
  async #take(example: Example, name: string): Promise<string | void> {
    const { language, code, file = name, fails, output } = example;
    if (language === "sh") {
      await this.#check();
      if (code.startsWith("deno serve")) return await this.#serve(code);
      return await this.run(code, fails);
    }
    if (fs.existsSync(path.join(this.folder, file))) await this.#check();
    this.write(file, code);
    if (language !== "ts") return assert(example.file, "It has no file name.");
    this.#unchecked.push(file);
    if (example.file && output === undefined) return;
    return await this.run(`deno run -A ${file}`);
  }

  /** Follows the examples of the file `page`, and compares each result with the one shown. */
  async follow(page: string, examples: Example[]): Promise<void> {
    try {
      for (const example of examples) {
        const name = `${page.replace(/\W/g, "_")}_${example.line}.ts`;
        const printed = await this.#take(example, name);
        this.#checkLockfile();
        assert(
          typeof printed !== "string" ||
            isAsShown(printed, example.output ?? ""),
          `${page}:${example.line}\n${example.code}\nIt shows:\n${example.output}\nIt prints:\n${printed}`,
        );
      }
      await this.#check();
      this.#checkLockfile();
    } finally {
      await this.#stopServer();
    }
  }
}
