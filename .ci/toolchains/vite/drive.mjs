// Adds members to a type, and types no command: under the dev server, and before a build.
import assert from "node:assert/strict";
import fs from "node:fs";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";
import { build, createServer } from "vite";

const setStates = (...states) =>
  fs.writeFileSync(
    "src/state.ts",
    `export type State = ${states.map((one) => `'${one}'`).join(" | ")}\n`,
  );

async function until(what, holds) {
  for (let tries = 0; !(await holds()); tries++) {
    assert.ok(tries < 600, `Waited in vain until ${what}`);
    await sleep(100);
  }
}

const server = await createServer({
  logLevel: "silent",
  server: { host: "127.0.0.1", port: 0 },
});
await server.listen();
const faults = [];
server.config.logger.error = (text) => faults.push(text);
const takes = async (state) =>
  (await server.ssrLoadModule("/src/shop/check.ts")).takes(state);
const served = async () =>
  (await fetch(`${server.resolvedUrls.local[0]}src/shop/order_check.ts`))
    .text();

assert.deepEqual([await takes("paid"), await takes("late")], [true, false]);
assert.doesNotMatch(await served(), /["']late["']/);
setStates();
await until(
  "the fault is printed",
  () => faults.some((text) => text.includes("Cannot update")),
);
setStates("open", "paid", "late");
await until(
  "the dev server takes the member",
  () => takes("late").catch(() => false),
);
await until(
  "the browser gets the new check",
  async () => /["']late["']/.test(await served()),
);

// The type moves out of Vite's root, to a file that is made only after its import.
fs.writeFileSync(
  "src/state.ts",
  'export type { State } from "../../outside/state.ts"\n',
);
await until("the import is missed", () => faults.at(-1).includes("outside"));
fs.mkdirSync("../outside");
for (const state of ["moved", "edited"]) {
  fs.writeFileSync("../outside/state.ts", `export type State = "${state}"`);
  await until(
    `the dev server takes ${state}`,
    () => takes(state).catch(() => false),
  );
}
await server.close();

const buildCheck = () =>
  build({ logLevel: "silent", build: { ssr: "src/shop/check.ts" } });
setStates();
await assert.rejects(buildCheck(), /Cannot update/);
setStates("open", "paid", "late", "lost");
await buildCheck();
const built = await import("./dist/check.js");
assert.deepEqual([built.takes("lost"), built.takes("found")], [true, false]);
process.exit(0);
