import { assert, assertEquals, assertThrows } from "@std/assert";
import { toJsonSchema, withJsonSchema } from "../../src/json_schema/mod.ts";
import * as t from "../../src/builders/mod.ts";
import {
  lazy,
  literal,
  nest,
  nullable,
  num,
  optional,
  str,
  union,
  variant,
} from "../support/nodes.ts";

const target = "draft-2020-12";

Deno.test("the documents for input and for output differ as parsing does", () => {
  const { input, output } = withJsonSchema(t.schema(t.object({
    size: t.withDefault(t.number(), 20),
    on: t.convert(t.boolean(), t.trim, t.fromJson),
  })))["~standard"].jsonSchema;
  assertEquals([input({ target }).required, output({ target }).required], [[
    "on",
  ], ["size", "on"]]);
  const size = { type: "number", default: 20 };
  assertEquals(input({ target }).properties, {
    size,
    on: { anyOf: [{ type: "boolean" }, { type: "string" }] },
  });
  assertEquals(output({ target }).properties, {
    size,
    on: { type: "boolean" },
  });
});

Deno.test("a Date that comes as text has a document for input, and none for output", () => {
  const { input, output } =
    withJsonSchema(t.schema(t.convert(t.date(), t.toDate)))["~standard"]
      .jsonSchema;
  const { type, anyOf } = input({ target });
  assertEquals([type, anyOf], ["string", [{ format: "date-time" }, {
    format: "date",
  }]]);
  assertThrows(() => output({ target }), TypeError, "a class");
});

Deno.test("withJsonSchema() leaves a user's rule out, and still runs it", () => {
  const odd = t.schema(t.number(t.integer, (n) => n % 2 === 1));
  const { jsonSchema, validate } = withJsonSchema(odd)["~standard"];
  assertEquals(jsonSchema.input({ target: "openapi-3.0" }), {
    type: "integer",
  });
  assertEquals(validate(2).issues?.length, 1);

  const strict = withJsonSchema(odd, { unrepresentable: "throw" })["~standard"];
  assertThrows(() => strict.jsonSchema.input({ target }), TypeError, "a rule");
  assertThrows(
    () => withJsonSchema(odd, { reused: "refs" as never }),
    TypeError,
    "reused",
  );
});

const doubled = (levels: number) =>
  nest(levels, (part) => ({ a: part, b: part }), { n: num }) as object;
const sizeOf = (document: object) => JSON.stringify(document).length;

Deno.test('with reused: "ref" a document grows as its description does', () => {
  assert(sizeOf(toJsonSchema(doubled(13))) > 500_000);
  assert(sizeOf(toJsonSchema(doubled(13), { reused: "ref" })) < 2000);
  const cases = nest(30, (inner) => {
    const shared = { inner };
    return variant("kind", { a: shared, b: shared });
  }, str);
  assert(sizeOf(toJsonSchema(cases as object, { reused: "ref" })) < 20_000);
});

Deno.test("toJsonSchema() takes a description that is too wide or too deep to write out", () => {
  assert(sizeOf(toJsonSchema(doubled(60))) < 10_000);
  const ring: object[] = Array.from(
    { length: 3000 },
    (_, i) => ({ next: optional(lazy(() => ring[(i + 1) % 3000])) }),
  );
  assert(sizeOf(toJsonSchema(ring[0])) < 200_000);
});

Deno.test("toJsonSchema() writes OpenAPI 3.0 in its own words", () => {
  const write = (description: object) =>
    toJsonSchema(description, { target: "openapi-3.0" });
  assertEquals(write(nullable(literal("a"))), {
    type: "string",
    enum: ["a", null],
    nullable: true,
  });
  assertEquals(
    write(t.meta(t.nullable(t.number(t.greaterThan(0))), { examples: [1, 2] })),
    {
      type: "number",
      minimum: 0,
      exclusiveMinimum: true,
      nullable: true,
      example: 1,
    },
  );
  assertEquals(write([num, num]), {
    type: "array",
    items: { type: "number" },
    minItems: 2,
    maxItems: 2,
  });
  assertEquals(write(union(num, { type: "null" })), {
    anyOf: [{ type: "number" }, {
      type: "string",
      nullable: true,
      enum: [null],
    }],
  });
  assertThrows(
    () => write([num, str]),
    TypeError,
    "the order of a tuple's items",
  );
});

Deno.test("meta stands beside a reference only where that is read", () => {
  const list: object = {
    next: { ...optional(lazy(() => list)), meta: { title: "Next" } },
  };
  assertEquals(toJsonSchema(list).properties, {
    next: { $ref: "#", title: "Next" },
  });
  assertEquals(toJsonSchema(list, { target: "draft-07" }).properties, {
    next: { allOf: [{ $ref: "#" }], title: "Next" },
  });
});
