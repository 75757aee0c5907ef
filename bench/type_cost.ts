// The compiler's time for 200 builder schemas, and its work for one call of each builder,
// beside the same in Zod. Both libraries are installed as users get them.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { median, printTable } from "./table.ts";
import { countCalls } from "./types/instantiations.ts";
import { programFor } from "./types/schemas.ts";

const RUNS = 15;
const COMPILERS = { "TypeScript 6": "6.0.2", "TypeScript 7": "7.1.2" };

const LIBRARIES = ["ours", "zod"];

const folder = await Deno.makeTempDir();
const run = (cwd: string, command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd, encoding: "utf8" });

function check(version: string, name: string) {
  const start = performance.now();
  const said = run(
    folder,
    "node",
    `node_modules/typescript-${version}/bin/tsc`,
    ...["--strict", "--noEmit", "--skipLibCheck", "--extendedDiagnostics"],
    ...["--target", "es2022", "--module", "nodenext", `${name}.mts`],
  );
  const figure = (label: string): number =>
    Number(said.match(new RegExp(`^${label}: +([\\d.]+)`, "m"))![1]);
  return {
    whole: (performance.now() - start) / 1000,
    check: figure("Check time"),
    instantiations: figure("Instantiations"),
  };
}

/** The medians of both libraries' programs, run in turns. */
function compare(version: string): string[][] {
  const runs = Array.from(
    { length: RUNS },
    () => LIBRARIES.map((name) => check(version, name)),
  );
  return (["check", "whole", "instantiations"] as const).map((what) => {
    const [ours, zod] = [0, 1].map((i) =>
      median(runs.map((pair) => pair[i][what]))
    );
    const show = (value: number): string =>
      what === "instantiations" ? `${value}` : `${value.toFixed(2)} s`;
    return [what, show(ours), show(zod), (zod / ours).toFixed(2)];
  });
}

try {
  const root = fileURLToPath(new URL("..", import.meta.url));
  const tarball = `${folder}/package.tgz`;
  run(
    root,
    Deno.execPath(),
    "task",
    "-q",
    "pack",
    "--allow-dirty",
    "--output",
    tarball,
  );
  fs.writeFileSync(`${folder}/package.json`, "{}");
  const compilers = Object.values(COMPILERS)
    .map((version) => `typescript-${version}@npm:typescript@${version}`);
  run(folder, "npm", "install", "--silent", tarball, "zod@4.6.7", ...compilers);

  const rows = [false, true].flatMap((readsFields) => {
    LIBRARIES.forEach((name, column) =>
      fs.writeFileSync(`${folder}/${name}.mts`, programFor(column, readsFields))
    );
    return Object.entries(COMPILERS).flatMap(([compiler, version]) =>
      compare(version)
        .map((row) => [compiler, readsFields ? "all" : "none", ...row])
    );
  });
  printTable("The compiler's cost", [
    "Compiler",
    "Fields read",
    "Measure",
    "Ours",
    "Zod",
    "Lead",
  ], rows);
  printTable(
    "Instantiations for one call, with TypeScript 6",
    ["Call", "First", "Zod", "Over Zod", "Later", "Zod", "Over Zod"],
    countCalls(folder).map((
      [call, ours, zod],
    ) => [
      `\`${call}\``,
      ...(["first", "later"] as const).flatMap((
        when,
      ) => [ours[when], zod[when], (ours[when] / zod[when]).toFixed(2)]),
    ]),
  );
} finally {
  await Deno.remove(folder, { recursive: true });
}
