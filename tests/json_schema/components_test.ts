import { assertEquals, assertThrows } from "@std/assert";
import * as t from "../../src/builders/mod.ts";
import { toComponents, toJsonSchema } from "../../src/json_schema/mod.ts";

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const line = t.meta(t.object({ sku: t.string() }), { title: "Line" });
const tree: object = {
  kids: { type: "array", items: { type: "lazy", get: () => tree } },
};

Deno.test("toComponents() refers to a named description wherever it is used, with any flags", () => {
  const order = t.object({
    lines: t.array(line),
    first: t.optional(line),
    last: t.meta(t.nullable(line), { title: "Last" }),
    ruled: t.refine(line, t.across(["sku"], () => true)),
  });
  const { Order, Line } = toComponents(
    { Order: t.compile(order), Line: line },
    { unrepresentable: "ignore" },
  );
  assertEquals(Line, {
    type: "object",
    properties: { sku: { type: "string" } },
    required: ["sku"],
    title: "Line",
  });
  assertEquals(Order.properties, {
    lines: { type: "array", items: ref("Line") },
    first: ref("Line"),
    last: { anyOf: [ref("Line"), { type: "null" }], title: "Last" },
    ruled: Line,
  });
});

Deno.test("toComponents() refers to a variant's member only if that carries its tag", () => {
  const card = t.object({ kind: t.literal("card") });
  const { Tagged, Keyed } = toComponents({
    Tagged: t.variant("kind", [card, t.object({ kind: t.literal("cash") })]),
    Keyed: t.variant("kind", { line }),
    Card: card,
    Line: line,
  });
  assertEquals([(Tagged.anyOf as object[])[0], Keyed.required], [ref("Card"), [
    "kind",
    "sku",
  ]]);
});

Deno.test("toComponents() names the other recursive parts, clear of the given names", () => {
  const schemas = toComponents({ Shop: { tree }, ShopPart1: line }, {
    target: "openapi-3.0",
  });
  assertEquals([schemas.Shop.properties, schemas.ShopPart2.properties], [
    { tree: ref("ShopPart2") },
    { kids: { type: "array", items: ref("ShopPart2") } },
  ]);
  assertEquals(Object.keys(toComponents({ Tree: tree })), ["Tree"]);
});

Deno.test("toComponents() keeps each schema's own rule for unknown keys", () => {
  const order = t.schema(t.object({ line }), { unknownKeys: "reject" });
  const { Order, Line } = toComponents({ Order: order, Line: line });
  assertEquals(Order.properties, {
    line: { ...Line, additionalProperties: false },
  });
});

Deno.test("toComponents() refuses a name that OpenAPI does not allow, and names the place of a fault", () => {
  assertThrows(
    () => toComponents({ "Page<User>": line }),
    TypeError,
    '"Page<User>"',
  );
  assertThrows(
    () => toComponents({ Visit: { at: t.date() } }),
    TypeError,
    "Visit.at",
  );
});

Deno.test("toJsonSchema() for OpenAPI 3.0 writes no reference, and leads to toComponents where it would", () => {
  const target = "openapi-3.0";
  assertThrows(
    () => toJsonSchema(tree, { target }),
    TypeError,
    "Use toComponents",
  );
  const pair = { a: line, b: line };
  assertEquals(
    toJsonSchema(pair, { target, reused: "ref" }),
    toJsonSchema(pair, { target }),
  );
});

Deno.test("toJsonSchema() writes the tighter of two bounds, and no allOf", () => {
  const write = (description: object, target: "draft-07" | "openapi-3.0") => {
    const { $schema: _, pattern: __, ...keywords } = toJsonSchema(description, {
      target,
    });
    return keywords;
  };
  for (const target of ["draft-07", "openapi-3.0"] as const) {
    const rows: [object, object][] = [
      [t.number(t.safeInteger, t.min(1)), {
        type: "integer",
        minimum: 1,
        maximum: Number.MAX_SAFE_INTEGER,
      }],
      [t.string(t.publicEmail, t.maxLength(100)), {
        type: "string",
        format: "idn-email",
        maxLength: 100,
      }],
      [t.array(t.unknown(), t.minLength(3), t.minLength(1)), {
        type: "array",
        items: {},
        minItems: 3,
      }],
      [t.number(t.multipleOf(6), t.multipleOf(2)), {
        type: "number",
        multipleOf: 6,
      }],
    ];
    for (const [description, keywords] of rows) {
      assertEquals<object>(write(description, target), keywords);
    }
  }
  const bounds = t.number(
    t.greaterThan(0),
    t.min(1),
    t.max(9),
    t.lessThan(9),
    t.max(10),
  );
  assertEquals(write(bounds, "openapi-3.0"), {
    type: "number",
    minimum: 1,
    maximum: 9,
    exclusiveMaximum: true,
  });
});
