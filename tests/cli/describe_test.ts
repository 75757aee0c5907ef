import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { testProject } from "../support/project.ts";
import { utf16, utf8 } from "../support/requests.ts";
import { GOOD, KINDS, SPOILT } from "./fixtures.ts";

const IMPORT = 'import { is, schema } from "@scope/tiny-validator";';

testProject(
  "describe writes what the compiler proves, and what gives right verdicts",
  {
    "types.ts": KINDS,
    "remote.ts": "export interface Remote { id: number; name: string }",
  },
  async (project) => {
    await project.succeed(
      project.command("describe", "types.ts", "--out", "out/all.ts"),
    );
    const text = project.read("out/all.ts");
    assertEquals(text.match(/(?<=^export const )\w+/gm)!.sort(), [
      "allDescription",
      "colourDescription",
      "jsonDescription",
      "levelDescription",
      "maybeDescription",
      "moneyDescription",
      "sizeDescription",
    ]);
    assert(!/ as |@ts-|[:<] ?any\b/.test(text), text);
    await project.succeed(
      project.deno("fmt", "--check", "--permit-no-files", "out"),
    );
    await project.succeed(project.deno("lint", "out"));

    project.write({ "types.ts": KINDS.replace(/^throw .*/m, "") });
    const spoilt = Object.entries(SPOILT).flatMap(([key, values]) =>
      values.map((value) => `{ ...good, ${key}: ${value} }`)
    );
    const passing = await project.run(`${IMPORT}
      import { allDescription } from "./out/all.ts";
      import { Money } from "./types.ts";
      const good = ${GOOD};
      const inputs: unknown[] = [good, ${spoilt}];
      console.log(JSON.stringify(inputs.flatMap((input, i) => is(input, allDescription) ? i : [])));`);
    assertEquals(passing, [0]);
  },
);

const ORDER = `export interface Order {
  /** Who pays.
   * By größe. */
  buyer: Person;
  seller?: Person;
  pay: { by: "card"; last4: string } | { by: "cash" };
}
export interface Person { name: string }
`;

testProject("describe names shared types once, and writes variants", {
  "order.ts": ORDER,
}, async (project) => {
  const text = await project.succeed(
    project.command("describe", "order.ts", "Order"),
  );
  assertEquals(
    text.split("\n").slice(7).join("\n"),
    `import type { Description } from "@scope/tiny-validator";
import type { Proven } from "@scope/tiny-validator/described";
import { proven } from "@scope/tiny-validator/described";
import type { Order, Person } from "./order.ts";

const person: Proven<Person> = /* @__PURE__ */ proven({
  name: { type: "string" },
});

const order: Proven<Order> = /* @__PURE__ */ proven({
  buyer: person,
  seller: { type: "lazy", get: () => person, optional: true },
  pay: {
    type: "variant",
    key: "by",
    cases: { card: { last4: { type: "string" } }, cash: {} },
  },
});

export const orderDescription: Description<Order> = order;
`,
  );
});

testProject(
  "describe reads a file however it was saved",
  { "order.ts": ORDER },
  async (project) => {
    const describe = () => project.command("describe", "order.ts", "--meta");
    const expected = await project.succeed(describe());
    assertStringIncludes(expected, 'description: "Who pays.\\nBy größe."');
    const windows = "\ufeff" + ORDER.replaceAll("\n", "\r\n");
    for (
      const saved of [
        utf8(windows),
        utf16(windows, true),
        utf16(windows, false),
      ]
    ) {
      project.write({ "order.ts": saved });
      assertEquals(await project.succeed(describe()), expected);
    }
  },
);

const TAGGED = `
/** @format email */
type Mail = string;
export interface Account {
  /**
   * How many. *\\/ "); throw 1; ("
   * @minimum 1
   * @maximum 9
   * @default 3
   * @example 4
   * @deprecated
   */
  seats: number;
  /** @minLength 2
   * @pattern ^[a-z/]+$ */
  name: string;
  /** @maxItems 1
   * @default [] */
  mails: Mail[];
  owner?: Mail;
  /** @default member
   * @minimum soon */
  role?: "admin" | "member";
}`;

testProject("describe turns comments into meta, rules and defaults", {
  "a.ts": TAGGED,
}, async (project) => {
  assert(
    !/valid:|meta:|default:/.test(
      await project.succeed(project.command("describe", "a.ts")),
    ),
  );
  const { stderr } = await project.command(
    "describe",
    "a.ts",
    "--meta",
    "--tags",
    "--out",
    "out.ts",
  );
  assertStringIncludes(stderr, 'Account.role: @minimum "soon" is left out');
  const [data, places, seats] = await project.run(`${IMPORT}
    import { toJsonSchema } from "@scope/tiny-validator/json-schema";
    import { accountDescription } from "./out.ts";
    const account = schema(accountDescription);
    const result = account.safeParse({ seats: 10, name: "A", mails: ["", ""], owner: "" });
    console.log(JSON.stringify([
      account.parse({ name: "a/b" }),
      result.success || result.issues.map(({ path }) => path[0]),
      Object(toJsonSchema(accountDescription).properties).seats,
    ]));`);
  assertEquals(data, { name: "a/b", seats: 3, mails: [], role: "member" });
  assertEquals(places, ["seats", "name", "name", "mails", "mails", "owner"]);
  assertEquals(seats, {
    type: "number",
    minimum: 1,
    maximum: 9,
    description: 'How many. *\\/ "); throw 1; ("',
    deprecated: true,
    examples: [4],
    default: 3,
  });
});

const NOT_DATA = `
export type Id = string & { readonly __brand: "id" };
class Secret { #key = 1; }
export interface Job {
  id: Id;
  steps: { done?: () => void; parent: Id | null }[];
  secret: Secret;
  later: Promise<string>;
}
export interface Link { from: Id; to?: Id | number; place: Place }
export interface Place { city: string }`;

testProject("describe lists each place that it cannot check", {
  "job.ts": NOT_DATA,
}, async (project) => {
  const said = await project.fail(
    project.command("describe", "job.ts", "Job", "--out", "out.ts"),
  );
  assertEquals(
    said.split("\n").slice(1, 6).map((line) => line.trim().split(",")[0]),
    [
      "job.ts:5:3: Job.id is the branded type Id",
      "job.ts:7:3: Job.secret is the class Secret",
      "job.ts:8:3: Job.later is the generic class Promise",
      "job.ts:6:12: Job.steps[].done is a function",
      "job.ts:6:31: Job.steps[].parent is the branded type Id",
    ],
  );
  assertStringIncludes(said, "--use");
  assertEquals([...Deno.readDirSync(project.folder)].length, 2);
});

testProject("describe lets the user's descriptions stand in", {
  "job.ts": NOT_DATA,
  "own.ts": `import * as t from "@scope/tiny-validator/nodes";
    import type { Id } from "./job.ts";
    export const id: t.Description<Id> = { type: "string", valid: (text): text is Id => text[0] === "#" };
    export const place = t.object({ city: t.string(t.minLength(1)) });`,
}, async (project) => {
  await project.succeed(
    project.command(
      "describe",
      "job.ts",
      "Link",
      "--use",
      "own.ts",
      "--out",
      "out.ts",
    ),
  );
  const verdicts = await project.run(`${IMPORT}
    import { linkDescription } from "./out.ts";
    const good = { from: "#a", to: "#b", place: { city: "Oslo" } };
    console.log(JSON.stringify([good, { ...good, to: "b" }, { ...good, place: { city: "" } }].map(schema(linkDescription).is)));`);
  assertEquals(verdicts, [true, false, false]);
});

const faults: [
  name: string,
  source: string | Uint8Array,
  type: string,
  said: string,
][] = [
  [
    "an import that does not resolve",
    'import type { B } from "./gone.ts"; export type A = Partial<B>;',
    "A",
    'a.ts:1:24: the import of "./gone.ts" does not resolve',
  ],
  [
    "a name that is not found",
    "export type A = { b: Missing[] };",
    "A",
    "A.b[] is a type that is not found",
  ],
  [
    "a base that is not found",
    "interface B extends Missing {} export interface A extends B { n: 1 }",
    "A",
    "extends Missing",
  ],
  ["a fault of syntax", "export type A = { n: };", "A", "a.ts"],
  [
    "a type that is not exported",
    "type A = 1; export type B = A;",
    "A",
    "exports no such type",
  ],
  ["a generic type", "export type A<T> = T[];", "A", "it is generic"],
  [
    "a type without end",
    "type B<T> = { next?: B<[T]>; value: T }; export type A = B<1>;",
    "A",
    "without end",
  ],
  [
    "a legacy code page",
    Uint8Array.of(...utf8('export type A = "'), 0xe9, 0x22),
    "A",
    "UTF-8",
  ],
];

testProject("describe names the fault and the cure", {}, async (project) => {
  for (const [name, source, type, said] of faults) {
    project.write({ "a.ts": source });
    const message = await project.fail(
      project.command("describe", "a.ts", type),
    );
    assert(
      message.includes(said) && !message.includes("    at "),
      `${name}: ${message}`,
    );
  }
});

testProject("describe follows tsconfig.json and node_modules", {
  "app/package.json": "{}",
  "app/tsconfig.json":
    '{ /* comment */ "compilerOptions": { "module": "nodenext", "paths": { "~/*": ["./src/*.ts"] } } }',
  "app/node_modules/shop/package.json":
    '{ "name": "shop", "exports": { "types": "./types.d.ts" } }',
  "app/node_modules/shop/types.d.ts":
    "export interface Item<Id = string> { id: Id }",
  "app/src/state.ts": 'export enum State { On = "on" }',
  "app/src/a.ts":
    'import type { State } from "~/state"; export type { Item } from "shop"; export type A = [State];',
}, async (project) => {
  const text = await project.succeed(
    project.command("describe", "app/src/a.ts", "A", "Item"),
  );
  assertStringIncludes(text, '{ type: "literal", values: ["on"] }');
  assertStringIncludes(text, 'proven({ id: { type: "string" } })');
});

testProject("describe follows an import map to a registry", {
  "a.ts":
    'import type { Point } from "geo"; import type { Position } from "geojson"; export type A = { point: Point; at: Position };',
}, async (project) => {
  const files: Record<string, string> = {
    "/@test/geo/meta.json": '{ "versions": { "1.0.0": {} } }',
    "/@test/geo/1.0.0/mod.ts": 'export type { Point } from "./point.ts";',
    "/@test/geo/1.0.0/point.ts": "export type Point = { x: number };",
  };
  const manifest: Record<string, object> = {};
  for (const name of ["/mod.ts", "/point.ts"]) {
    const bytes = utf8(files[`/@test/geo/1.0.0${name}`]);
    const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes))
      .toHex();
    manifest[name] = { size: bytes.length, checksum: `sha256-${hash}` };
  }
  files["/@test/geo/1.0.0_meta.json"] = JSON.stringify({
    exports: { ".": "./mod.ts" },
    manifest,
  });
  await using registry = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    ({ url }) => new Response(files[new URL(url).pathname]),
  );
  const imports = {
    geo: "jsr:@test/geo@1",
    geojson: "npm:@types/geojson@7946.0.16",
  };
  project.write({ "deno.json": JSON.stringify({ imports, lock: false }) });
  project.env = { JSR_URL: `http://127.0.0.1:${registry.addr.port}/` };
  assertStringIncludes(
    await project.succeed(project.command("describe", "a.ts")),
    'Proven<Point> = /* @__PURE__ */ proven({ x: { type: "number" } });',
  );
});
