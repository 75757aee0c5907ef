import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { testProject } from "../support/project.ts";

const NO_EVAL = "--v8-flags=--disallow-code-generation-from-strings";

const SHOP = `import * as t from "@scope/tiny-validator/nodes";
console.log("Loaded");
export enum Size { S = "s" }
export class Money {}
const banned = new Set(["x"]);

export interface Tree { name: string; size: Size; leaves?: { n: number }[]; kind: { is: "a" } | { is: "b"; more: Tree[] } }
export const treeDescription: t.Description<Tree> = {
  name: { type: "string" },
  size: { type: "literal", values: [Size.S] },
  leaves: { type: "array", items: { n: { type: "number" } }, optional: true },
  kind: { type: "variant", key: "is", cases: { a: {}, b: { more: { type: "array", items: { type: "lazy", get: () => treeDescription } } } } },
};

export const orderSchema = t.schema(t.object({
  sku: t.convert(t.string((sku) => !banned.has(sku)), t.trim),
  count: t.union(t.convert(t.number(), t.toNumber), t.literal("many")),
  tags: t.withDefault(t.array(t.string()), []),
  price: t.optional(t.lazy(() => t.instance(Money))),
  extra: t.optional(t.record(t.union({ a: t.number() }, { b: t.number() }))),
}), { unknownKeys: "reject", message: ({ code }) => code });

export const version = { major: 1 };
`;

testProject("precompile writes typed guards and schemas that need no eval", {
  "shop.ts": SHOP,
}, async (project) => {
  const text = await project.succeed(project.command("precompile", "shop.ts"));
  project.write({
    "fast.ts": text,
    "shop.ts": SHOP.replace('console.log("Loaded");', ""),
  });
  assert(!/\beval\b|new Function|banned/.test(text), text);
  await project.succeed(project.deno("lint", "fast.ts"));

  const results = await project.run(
    `import { fromText } from "@scope/tiny-validator/convert";
    import { isOrder, isTree, orderSchema, treeSchema } from "./fast.ts";
    import { Money } from "./shop.ts";
    const tree: unknown = { name: "a", size: "s", kind: { is: "b", more: [] }, z: 0 };
    const order = orderSchema.parse({ sku: " a", count: "2", price: new Money() });
    const sent: NonNullable<typeof orderSchema["~standard"]["types"]>["input"] = { sku: "x", count: "many" };
    console.log(JSON.stringify([
      isTree(tree) && tree.name.length,
      Object.keys(treeSchema.parse(tree)),
      [order.sku, order.count, order.tags.length, isOrder(order)],
      orderSchema.safeParse({ ...sent, z: 0 }),
      fromText(treeSchema).parse(new URLSearchParams("name=a&size=s&kind.is=a&leaves[0].n=1")).leaves,
    ]));`,
    NO_EVAL,
  );
  assertEquals(results, [
    1,
    ["name", "size", "kind"],
    ["a", 2, 0, true],
    {
      success: false,
      issues: [{ code: "failed_rule", path: ["sku"], message: "failed_rule" }, {
        code: "unknown_key",
        path: ["z"],
        message: "unknown_key",
      }],
    },
    [{ n: 1 }],
  ]);
});

testProject("a precompiled guard without rules bundles with nothing else", {
  "shop.ts": SHOP,
  "main.ts": 'export { isTree } from "./fast.js";',
}, async (project) => {
  await project.succeed(
    project.command(
      "precompile",
      "shop.ts",
      "treeDescription",
      "--out",
      "fast.js",
    ),
  );
  const bundle = await project.succeed(
    project.deno("bundle", "--quiet", "--minify", "main.ts"),
  );
  assert(bundle.length < 1500 && !/Loaded|variant|Error/.test(bundle), bundle);
});

/** Changes to the type, each with the change that keeps its description right. */
const changes: [type: [string, string], description: [string, string]][] = [
  [["name: string;", "name: number;"], [
    'name: { type: "string" }',
    'name: { type: "number" }',
  ]],
  [["name: string;", "name?: string;"], [
    'name: { type: "string" }',
    'name: { type: "string", optional: true }',
  ]],
  [["name: string;", ""], ['name: { type: "string" },', ""]],
  [["{ n: number }", "{ n: number; m?: number }"], [
    '{ n: { type: "number" } }',
    "{ n: t.number(), m: t.optional(t.number()) }",
  ]],
  [['{ is: "a" } |', '{ is: "a" } | { is: "c" } |'], [
    "a: {},",
    "a: {}, c: {},",
  ]],
  [['S = "s"', 'S = "small"'], ["", ""]],
];

testProject(
  "a precompiled module no longer type-checks once the type has changed",
  { "shop.ts": SHOP },
  async (project) => {
    await project.succeed(
      project.command(
        "precompile",
        "shop.ts",
        "treeDescription",
        "--out",
        "fast.ts",
      ),
    );
    const files = changes.flatMap(([type, description], i) => [
      [`${i}/shop.ts`, SHOP.replace(...type).replace(...description)],
      [`${i}/fast.ts`, project.read("fast.ts")],
    ]);
    project.write(Object.fromEntries(files));
    const said = await project.fail(project.deno("check", "--quiet", "."));
    assertEquals(
      [...new Set(said.match(/\d\/\w+\.ts(?=:)/g))].filter((file) =>
        file.endsWith("fast.ts")
      ).sort(),
      changes.map((_, i) => `${i}/fast.ts`),
    );
    assertStringIncludes(said, "Tree_has_changed_so_run_update");
    assert(
      !/^ {4}at .*(?<!\d)\/fast\.ts/m.test(said.replaceAll(project.folder, "")),
      said,
    );
  },
);

testProject("precompile names what it cannot take", {
  "throws.ts": 'throw new Error("No database");',
  "odd.ts": `import * as t from "@scope/tiny-validator/nodes";
    export const bad = { a: { type: "text" } };
    export const form = t.fromText(t.schema(t.string()));
    export const id = t.string(), idSchema = t.schema(id);`,
}, async (project) => {
  const said = (...args: string[]) =>
    project.fail(project.command("precompile", ...args));
  assertStringIncludes(
    await said("throws.ts"),
    "Cannot import throws.ts: No database",
  );
  assertStringIncludes(
    await said("odd.ts", "bad"),
    "Invalid type at description.a",
  );
  assertStringIncludes(await said("odd.ts", "form"), "fromText");
  assertStringIncludes(
    await said("odd.ts", "id", "idSchema"),
    "both id and idSchema",
  );
});

testProject(
  "precompile writes a typed module for transforms and the other builders",
  {
    "shop.ts": `import * as t from "@scope/tiny-validator/nodes";
    const card = t.object({ by: t.literal("card"), last4: t.withMessage(t.string(), "Needed") });
    export const order = t.object({
      size: t.transform(t.string(t.minLength(1)), (text) => text.length, t.number(t.max(3))),
      tags: t.fallback(t.array(t.string()), []),
      pay: t.variant("by", [t.strict(card)]),
      open: t.optional(t.loose(t.variant("by", { cash: t.object({}) }))),
      one: t.optional(t.intersection(t.union(card, t.object({ by: t.literal("cash") })), card)),
      both: t.optional(t.intersection(t.loose(card, t.string()), { id: t.nullish(t.string()) })),
    });
    export const words = t.transform(t.string(), (text) => text.split(" "));`,
  },
  async (project) => {
    await project.succeed(
      project.command("precompile", "shop.ts", "--out", "fast.ts"),
    );
    const results = await project.run(
      `import { isOrder, safeParseOrder, wordsSchema } from "./fast.ts";
    const result = safeParseOrder({ size: "ab", pay: { by: "card", last4: "" } });
    console.log(JSON.stringify([
      result.success && [result.data.size + 1, result.data.tags, isOrder(result.data)],
      wordsSchema.parse("a b").length,
    ]));`,
      NO_EVAL,
    );
    assertEquals(results, [[3, [], true], 2]);
  },
);

const BUILT = `import * as t from "@scope/tiny-validator/nodes";
const place = t.object({ at: t.object({ lines: t.array(t.string()) }) });
const other = t.object({ at: t.object({ lines: t.array(t.number()) }) });
export const trip = t.object({ from: place, to: place, on: t.instance(Date), rank: t.literal("1") });
export const hosts = t.record(t.object({ port: t.withDefault(t.number(), 80) }));
export const orderItem = t.union(t.object({ a: t.string() }), t.object({ b: t.string() }));
export const order = t.object({ item: orderItem });`;

testProject(
  "a precompiled module loads, and notices each change of a builder",
  {
    "a.ts": BUILT,
  },
  async (project) => {
    await project.succeed(
      project.command("precompile", "a.ts", "--out", "fast.ts"),
    );
    const data = await project.run(
      `import { hostsSchema, isOrder } from "./fast.ts";
    console.log(JSON.stringify([hostsSchema.parse({ a: {} }), isOrder({ item: { b: "" } })]));`,
    );
    assertEquals(data, [{ a: { port: 80 } }, true]);
    for (
      const [before, after] of [
        ["to: place", "to: other"],
        ["Date", "RegExp"],
        ['"1"', "1"],
      ]
    ) {
      project.write({ "a.ts": BUILT.replace(before, after) });
      assertStringIncludes(
        await project.fail(project.deno("check", "fast.ts")),
        "Trip_has_changed_so_run_update",
      );
    }
  },
);

testProject("precompile drops no export in silence", {
  "a.ts":
    `export const user = { type: "string" }, userDescription = { type: "number" };`,
  "b.ts": `import { schema } from "@scope/tiny-validator";
    export const user = { type: "string" }, userSchema = schema<number>({ type: "number" });`,
  "exits.ts": "process.exit(0);",
}, async (project) => {
  assertStringIncludes(
    await project.fail(project.command("precompile", "a.ts")),
    "both user and userDescription",
  );
  assertStringIncludes(
    (await project.command("precompile", "b.ts")).stderr,
    "user is left out",
  );
  assertStringIncludes(
    await project.fail(project.command("precompile", "exits.ts")),
    "Cannot import exits.ts",
  );
});

testProject(
  "ready-made rules bring neither the source nor its builders into a bundle",
  {
    "user.ts": `import * as t from "@scope/tiny-validator/nodes";
    console.error("Loaded");
    export const user = t.object({
      mail: t.convert(t.string(t.withMessage(t.email, "No address")), t.trim),
      code: t.string(t.minLength(2), t.pattern(/^a/i)),
      tags: t.array(t.object({ id: t.number() }), t.unique()),
    });`,
  },
  async (project) => {
    await project.succeed(
      project.command("precompile", "user.ts", "--out", "fast.ts"),
    );
    const results = await project.run(
      `import { safeParseUser } from "./fast.ts";
    const result = safeParseUser({ mail: " a ", code: "A", tags: [{ id: 1 }, { id: 1 }] });
    console.log(JSON.stringify(result.success || result.issues.map(({ message }) => message)));`,
    );
    assertEquals(results, [
      "No address",
      "expected a length of at least 2",
      "expected no repeat of an item",
    ]);
    const bundle = await project.succeed(
      project.deno("bundle", "--quiet", "--minify", "main.ts"),
    );
    assert(!/Loaded|Invalid type/.test(bundle), bundle);
  },
);

testProject("a module that imports its source says why", {
  "a.ts": `import * as t from "@scope/tiny-validator/nodes";
    export const order = t.object({ items: t.array(t.object({ sku: t.string((text) => text !== "") })) });
    export const even = t.number((n) => n % 2 === 0);
    export const name = t.schema(t.string(), { message: () => "No" });
    export const plain = t.string(t.email);`,
}, async (project) => {
  const text = await project.succeed(project.command("precompile", "a.ts"));
  assertEquals(
    text.match(/(?<=is imported, because ).*(?= cannot be copied)/g),
    [
      "something at its root",
      "its option `message`",
      'something in the field "items.sku"',
    ],
  );
});
