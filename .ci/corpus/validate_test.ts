// The installed command, on Node, with published types and real data.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { read, readAll } from "./verdicts.ts";

const MANIFESTS = fs.globSync(
  `${Deno.env.get("PUBLIC_DATA")}/kubernetes/*.yaml`,
).sort();

function validate(args: string[], input = "") {
  const { status, stdout } = spawnSync("node", [
    "node_modules/.bin/tiny-validator",
    "validate",
    ...args,
  ], {
    input,
    encoding: "utf8",
  });
  return { status, stdout, lines: stdout.trimEnd().split("\n") };
}

Deno.test("validate takes 278 of GitHub's 329 examples, as JSON Lines", () => {
  const [events] = readAll(
    "@octokit/webhooks-examples/api.github.com/index.json",
  );
  const lines = events.flatMap(({ examples }: { examples: unknown[] }) =>
    examples.map((one) => JSON.stringify(one))
  );
  const { status, stdout } = validate(
    [
      "@octokit/webhooks-types",
      "WebhookEvent",
      "-",
      "--format=jsonl",
      "--report=json",
    ],
    lines.join("\n"),
  );
  const { issues, records } = JSON.parse(stdout);
  const refused = new Set(issues.map(({ line }: { line: number }) => line));
  assert.deepEqual([status, records, records - refused.size], [1, 329, 278]);
});

Deno.test("validate finds the one country that is no GeoJSON", () => {
  const folder = "node_modules/world-countries/data";
  const { status, lines } = validate([
    "geojson",
    "FeatureCollection",
    ...fs.globSync(`${folder}/*.geo.json`),
  ]);
  assert.deepEqual([status, lines], [1, [
    `${folder}/unk.geo.json:1:41: features[0].type: expected "Feature", got nothing`,
    `${folder}/unk.geo.json:1:41: features[0].geometry: expected an object, got nothing`,
    "250 files, 250 records, 2 faults",
  ]]);
});

Deno.test("validate takes the package.json files of these packages", () => {
  const files = Object.keys(JSON.parse(read("package.json")).dependencies)
    .map((name) => `node_modules/${name}/package.json`);
  const { status, lines } = validate([
    "type-fest",
    "PackageJson",
    ...files,
    "-",
  ], '{\n  "files": "dist"\n}');
  assert.deepEqual([status, lines], [1, [
    "<stdin>:2:12: files: expected an array, got a string",
    `${files.length + 1} files, ${files.length + 1} records, 1 fault`,
  ]]);
});

Deno.test(
  "validate takes Kubernetes' example manifests, and places faults in them",
  { ignore: !MANIFESTS.length },
  () => {
    const spoilt = read(MANIFESTS[1]).replace("replicas: 2", "replica: 2")
      .replace("port: 80", 'port: "80"');
    const { status, lines } = validate(
      [
        "kubernetes.ts",
        "Manifest",
        ...MANIFESTS,
        "-",
        "--format=yaml",
        "--strict",
      ],
      spoilt,
    );
    assert.deepEqual([status, lines], [1, [
      '<stdin>:72:3: spec.replica: expected no such key. Did you mean "replicas"?',
      "<stdin>:112:11: spec.ports[0].port: expected a number, got a string",
      "3 files, 14 records, 2 faults",
    ]]);
  },
);
