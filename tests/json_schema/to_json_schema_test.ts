import type {
  StandardJSONSchemaV1,
  StandardSchemaV1,
} from "@standard-schema/spec";
import { assertEquals, assertThrows } from "@std/assert";
import { compile, schema } from "../../mod.ts";
import { toJsonSchema, withJsonSchema } from "../../src/json_schema/mod.ts";
import {
  email,
  integer,
  max,
  min,
  minLength,
  pattern,
  withMessage,
} from "../../src/rules/mod.ts";
import {
  array,
  exact,
  keyed,
  lazy,
  list,
  literal,
  nullable,
  num,
  optional,
  record,
  ruled,
  str,
  tuple,
  union,
  unknown,
  variant,
  withRest,
} from "../support/nodes.ts";

const DRAFT_2020 = "https://json-schema.org/draft/2020-12/schema";
const DRAFT_07 = "http://json-schema.org/draft-07/schema#";
const tagged = (tag: string) => ({
  type: "object",
  properties: { kind: { type: "string", const: tag } },
  required: ["kind"],
});

const cases: [string, object, object][] = [
  ["an object", exact({ a: nullable(str), b: optional(unknown) }), {
    type: "object",
    properties: { a: { type: ["string", "null"] }, b: {} },
    required: ["a"],
    additionalProperties: false,
  }],
  ["a key named __proto__", { ["__proto__"]: optional(str) }, {
    type: "object",
    properties: { ["__proto__"]: { type: "string" } },
  }],
  ["a tuple", [str], {
    type: "array",
    prefixItems: [{ type: "string" }],
    minItems: 1,
    maxItems: 1,
  }],
  ["a nullable literal", nullable(literal("a", "b", "a")), {
    anyOf: [{ type: "string", enum: ["a", "b"] }, { type: "null" }],
  }],
  [
    "a tuple with optional and further items",
    tuple([str], { required: 0, rest: num }),
    {
      type: "array",
      prefixItems: [{ type: "string" }],
      items: { type: "number" },
      minItems: 0,
    },
  ],
  ["a rest", withRest({}, num), {
    type: "object",
    properties: {},
    additionalProperties: { type: "number" },
  }],
  ["a record's keys", keyed(ruled(str, minLength(1)), unknown), {
    type: "object",
    additionalProperties: {},
    propertyNames: { type: "string", minLength: 1 },
  }],
  ["meta and a default", {
    ...num,
    default: 1,
    meta: { title: "A", description: "B", deprecated: true, examples: [2, 3n] },
  }, {
    type: "number",
    title: "A",
    description: "B",
    deprecated: true,
    examples: [2],
    default: 1,
  }],
  ["an empty union", union(), { not: {} }],
  ["a variant", variant("kind", { a: {}, b: lazy(() => ({})) }), {
    type: "object",
    anyOf: [tagged("a"), tagged("b")],
  }],
  ["a case that is a record", variant("kind", { a: record(unknown) }), {
    type: "object",
    allOf: [{ type: "object", additionalProperties: {} }, {
      ...tagged("a"),
      properties: { kind: { const: "a" } },
    }],
  }],
  [
    "rules as keywords",
    nullable(ruled(num, [integer, min(1), withMessage(max(9), "no")])),
    { type: ["integer", "null"], minimum: 1, maximum: 9 },
  ],
  [
    "rules with the same keyword",
    ruled(str, [email, pattern(/a/), pattern(/b/)]),
    {
      type: "string",
      format: "email",
      pattern: "a",
      allOf: [{ pattern: "b" }],
    },
  ],
  ["a rule for each member", ruled(union(str, array(unknown)), minLength(1)), {
    anyOf: [{ type: "string" }, { type: "array", items: {} }],
    minLength: 1,
    minItems: 1,
  }],
  [
    "a rule that null does not meet",
    ruled(union(num, { type: "null" }), integer),
    {
      anyOf: [{
        anyOf: [{ type: "number" }, { type: "null" }],
        type: "integer",
      }, { type: "null" }],
    },
  ],
  ["recursion to the root", list, {
    type: "object",
    properties: { next: { $ref: "#" } },
  }],
];

for (const [name, description, expected] of cases) {
  Deno.test(`toJsonSchema() writes ${name}`, () => {
    assertEquals(
      JSON.stringify(toJsonSchema(description)),
      JSON.stringify({ $schema: DRAFT_2020, ...expected }),
    );
  });
}

Deno.test("toJsonSchema() writes draft 7, with nothing beside a $ref", () => {
  const nested: object = array(lazy(() => nested));
  const reference = { $ref: "#/definitions/node1" };
  assertEquals(
    toJsonSchema([nested, ruled(lazy(() => nested), minLength(1))], {
      target: "draft-07",
    }),
    {
      $schema: DRAFT_07,
      type: "array",
      items: [reference, { allOf: [reference], minItems: 1 }],
      minItems: 2,
      maxItems: 2,
      definitions: { node1: { type: "array", items: reference } },
    },
  );
});

Deno.test("toJsonSchema() throws on what it cannot say, or leaves it out", () => {
  const unsayable: [object, object][] = [
    [ruled(str, () => true), { type: "string" }],
    [ruled(str, pattern(/a/i)), { type: "string" }],
    [ruled(str, pattern(new RegExp("\\-"))), { type: "string" }],
    [ruled(num, min(1n)), { type: "number" }],
    [ruled(unknown, email), {}],
    [{ type: "instance", of: Date }, {}],
    [{ type: "bigint" }, {}],
    [{ type: "symbol" }, {}],
    [literal(1n), {}],
  ];
  for (const [node, rest] of unsayable) {
    const description = { user: { born: node } };
    assertThrows(
      () => toJsonSchema(description),
      TypeError,
      "at description.user.born",
    );
    assertEquals(toJsonSchema(node, { unrepresentable: "ignore" }), {
      $schema: DRAFT_2020,
      ...rest,
    });
  }
});

Deno.test("toJsonSchema() checks a description against a given type", () => {
  assertEquals(
    toJsonSchema<string>({ type: "string", valid: email }).format,
    "email",
  );
  // @ts-expect-error: not a string
  assertEquals(toJsonSchema<string>({ type: "number" }).type, "number");
});

Deno.test("withJsonSchema() meets both standards, and leaves its argument alone", () => {
  const plain = compile<{ a: string }>({ a: str }, { unknownKeys: "reject" });
  const both:
    & StandardJSONSchemaV1<{ a: string }>
    & StandardSchemaV1<{ a: string }> = withJsonSchema(plain);
  const { jsonSchema, validate } = both["~standard"];
  const expected = {
    type: "object",
    properties: { a: { type: "string" } },
    required: ["a"],
    additionalProperties: false,
  };

  assertEquals(jsonSchema.input({ target: "draft-07" }), {
    $schema: DRAFT_07,
    ...expected,
  });
  assertEquals(jsonSchema.output({ target: "draft-2020-12" }), {
    $schema: DRAFT_2020,
    ...expected,
  });
  assertEquals(validate({ a: "" }), { value: { a: "" } });
  assertEquals("jsonSchema" in plain["~standard"], false);
});

Deno.test("withJsonSchema() throws on a target that it does not know", () => {
  const { jsonSchema } = withJsonSchema(schema<string>(str))["~standard"];
  for (const target of ["draft-04", "constructor"]) {
    assertThrows(() => jsonSchema.input({ target }), TypeError, target);
    assertThrows(() => jsonSchema.output({ target }), TypeError, target);
  }
});

Deno.test("withJsonSchema() takes unrepresentable as a library option", () => {
  const { jsonSchema } =
    withJsonSchema(schema<bigint>({ type: "bigint" }))["~standard"];
  assertThrows(
    () => jsonSchema.input({ target: "draft-07" }),
    TypeError,
    "a bigint",
  );
  assertEquals(
    jsonSchema.input({
      target: "draft-07",
      libraryOptions: { unrepresentable: "ignore" },
    }),
    { $schema: DRAFT_07 },
  );
});
