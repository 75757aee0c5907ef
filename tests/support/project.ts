import { assertEquals, assertStringIncludes } from "@std/assert";
import { deno, mayRun, root } from "./process.ts";

const CLI = new URL("src/cli/mod.ts", root).href;

/** A Deno project in a folder of its own, which links this library. */
export class Project {
  env = {};

  constructor(readonly folder: string) {}

  path(name: string) {
    return `${this.folder}/${name}`;
  }

  write(files: Record<string, string | Uint8Array>) {
    for (const [name, content] of Object.entries(files)) {
      Deno.mkdirSync(this.path(name).replace(/\/[^/]*$/, ""), {
        recursive: true,
      });
      Deno.writeFileSync(
        this.path(name),
        typeof content === "string"
          ? new TextEncoder().encode(content)
          : content,
      );
    }
  }

  read(name: string) {
    return Deno.readTextFileSync(this.path(name));
  }

  deno(...args: string[]) {
    return deno(args, undefined, { cwd: this.folder, env: this.env });
  }

  /** Starts a command that goes on, and whose messages can be waited for. */
  start(...args: string[]) {
    const child = new Deno.Command(Deno.execPath(), {
      args: ["run", "--quiet", "-A", CLI, ...args],
      cwd: this.folder,
      stderr: "piped",
    }).spawn();
    const reader = child.stderr.pipeThrough(new TextDecoderStream())
      .getReader();
    let said = "";
    return {
      async hear(text: string) {
        const limit = setTimeout(() => child.kill(), 60_000);
        for (
          let read;
          !said.includes(text) && !(read = await reader.read()).done;
        ) said += read.value;
        clearTimeout(limit);
        assertStringIncludes(said, text);
        said = said.slice(said.indexOf(text) + text.length);
      },
      async [Symbol.asyncDispose]() {
        child.kill("SIGKILL");
        await Promise.all([child.status, reader.cancel()]);
      },
    };
  }

  /** Runs one of the commands. */
  command(...args: string[]) {
    return this.deno("run", "--quiet", "-A", CLI, ...args);
  }

  /** Runs a command that has to succeed, and gives its standard output. */
  async succeed(run: ReturnType<Project["deno"]>) {
    const { code, stdout, stderr } = await run;
    assertEquals(code, 0, stderr);
    return stdout;
  }

  /** Runs a command that has to fail, and gives what it says. */
  async fail(run: ReturnType<Project["deno"]>, expected = 1) {
    const { code, stdout, stderr } = await run;
    assertEquals([code, stdout], [expected, ""], stderr);
    return stderr;
  }

  /** Type-checks and runs a program, and gives the JSON that it prints. */
  async run(program: string, ...flags: string[]) {
    this.write({ "main.ts": program });
    return JSON.parse(
      await this.succeed(
        this.deno("run", "--quiet", "--check", ...flags, "main.ts"),
      ),
    );
  }
}

/** Registers a test that works in a new project with these files. */
export function testProject(
  name: string,
  files: Record<string, string | Uint8Array>,
  test: (project: Project) => Promise<void>,
) {
  Deno.test({
    name,
    ignore: !mayRun,
    async fn() {
      const project = new Project(await Deno.makeTempDir());
      try {
        project.write({
          "deno.json": JSON.stringify({ links: [root.href], lock: false }),
          ...files,
        });
        await test(project);
      } finally {
        await Deno.remove(project.folder, { recursive: true });
      }
    },
  });
}
