// Random descriptions of JSON values, and what the tests need to know of them.
import * as fc from "fast-check";
import * as rules from "../../src/rules/mod.ts";

// deno-lint-ignore no-explicit-any -- a random description has no static type
export type Loose = any;

/** Each rule's JSON Schema, written apart from the rule, and values that pass. */
export const RULES = new Map<
  unknown,
  { type: string; keywords: object; good: unknown[] }
>([
  [rules.minLength(2), {
    type: "string",
    keywords: { minLength: 2 },
    good: ["ab", "😀😀"],
  }],
  [rules.maxLength(1), {
    type: "string",
    keywords: { maxLength: 1 },
    good: ["", "😀"],
  }],
  [rules.pattern(/b/gy), {
    type: "string",
    keywords: { pattern: "^b" },
    good: ["b", "ba"],
  }],
  [rules.integer, {
    type: "number",
    keywords: { multipleOf: 1 },
    good: [0, -3],
  }],
  [rules.min(1), { type: "number", keywords: { minimum: 1 }, good: [1, 2.5] }],
  [rules.multipleOf(0.5), {
    type: "number",
    keywords: { multipleOf: 0.5 },
    good: [1.5, -2],
  }],
  [rules.maxLength(2), { type: "array", keywords: { maxItems: 2 }, good: [] }],
]);

// Ajv skips a property named `__proto__`, and lets a required "" be absent, so
// those two keys are left to the table of cases.
const key = fc.constantFrom(
  "a",
  "b",
  "c",
  "0",
  "type",
  "valid",
  "optional",
  "length",
  "constructor",
  'q"\\\u2028',
);
const ruleFor = (type: string) =>
  fc.constantFrom(
    ...[...RULES.keys()].filter((rule) => RULES.get(rule)!.type === type),
  );
const rarely = fc.constantFrom(false, false, false, true);
const dictionary = (values: fc.Arbitrary<Loose>) =>
  fc.dictionary(key, values, { maxKeys: 4, noNullPrototype: true });

const flagged = (node: fc.Arbitrary<Loose>) =>
  fc.tuple(node, rarely, rarely).map(([node, optional, nullable]) => ({
    ...node,
    optional,
    nullable,
  }));

/** Stands for the whole description, where an input can stop without it. */
const ROOT = { type: "lazy" };

const leaf = flagged(fc.oneof(
  fc.record({
    type: fc.constantFrom("string", "number", "boolean", "null", "unknown"),
  }),
  fc.constantFrom("string", "number").chain((type) =>
    ruleFor(type).map((valid) => ({ type, valid }))
  ),
  fc.uniqueArray(fc.constantFrom("x", "y", "", 0, 1, true), { minLength: 1 })
    .map((values) => ({ type: "literal", values })),
));

const tag = fc.constantFrom(
  {},
  {},
  ...[[1], ["1", true], [1, 2]].map((values) => ({
    v: { type: "literal", values },
  })),
);

const loosened = (fields: Loose) =>
  Object.fromEntries(
    Object.entries(fields).map((
      [key, field],
    ) => [key, { ...asNode(field), optional: true }]),
  );

const { node } = fc.letrec<Record<string, Loose>>((tie) => ({
  node: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    leaf,
    tie("bare"),
    flagged(tie("container")),
    flagged(tie("container")),
  ),
  fields: dictionary(
    fc.oneof({ weight: 6, arbitrary: tie("node") }, {
      weight: 1,
      arbitrary: fc.constant({ ...ROOT, optional: true }),
    }),
  ),
  object: fc.record({
    type: fc.constant("object"),
    fields: tie("fields"),
    exact: rarely,
  }),
  // Members with fields in common, some of them the very same, so that several pass.
  overlapping: fc.tuple(
    tie("fields"),
    fc.array(fc.tuple(tie("fields"), tie("fields"), tag, rarely), {
      minLength: 2,
      maxLength: 3,
    }),
  ).map(([shared, members]) => ({
    type: "union",
    of: members.map(([own, inner, tag, isNested]) => {
      const member = {
        ...shared,
        ...loosened(own),
        ...tag,
        inner: loosened(inner),
      };
      return isNested ? { type: "union", of: [member, shared] } : member;
    }),
  })),
  list: fc.array(tie("node"), { maxLength: 3 }),
  bare: fc.oneof(tie("fields"), tie("list")),
  container: fc.oneof(
    tie("object"),
    // Wide enough for the generated code to look its keys up in another way.
    fc.tuple(fc.array(leaf, { minLength: 14, maxLength: 14 }), rarely).map((
      [leaves, exact],
    ) => ({
      type: "object",
      fields: Object.fromEntries(leaves.map((leaf, i) => [`k${i}`, leaf])),
      exact,
    })),
    tie("list").map((items) => ({ type: "tuple", items })),
    fc.record({
      type: fc.constant("array"),
      items: fc.oneof(tie("node"), fc.constant(ROOT)),
      valid: ruleFor("array"),
    }, { requiredKeys: ["type", "items"] }),
    fc.record({
      type: fc.constant("record"),
      values: tie("node"),
      keys: fc.constantFrom({ type: "literal", values: ["r", "toString"] }, {
        type: "string",
      }),
    }, { requiredKeys: ["type", "values"] }),
    fc.tuple(tie("object"), tie("node")).map(([object, rest]) => ({
      ...object,
      rest,
    })),
    fc.tuple(tie("list"), fc.nat(3), fc.option(tie("node"))).map((
      [items, required, rest],
    ) => ({
      type: "tuple",
      items,
      required: Math.min(required, items.length),
      ...rest && { rest },
    })),
    tie("overlapping"),
    tie("overlapping"),
    tie("node").map((part) => ({
      type: "tuple",
      items: [part, { type: "union", of: [part, [part]] }],
    })),
    fc.array(tie("node"), { minLength: 1, maxLength: 3 }).map((of) => ({
      type: "union",
      of,
    })),
    tie("node").map((target) => ({ type: "lazy", target })),
    fc.dictionary(
      fc.constantFrom("one", "two", "valueOf"),
      fc.oneof(tie("fields"), tie("object")),
      { minKeys: 1, noNullPrototype: true },
    )
      .map((cases) => ({ type: "variant", key: "kind", cases })),
  ),
}));

/** Copies a drawn tree, giving each lazy node its `get`. Shared parts stay shared. */
export function link(tree: Loose, change = (node: Loose) => node) {
  const copies = new Map();
  const copyAnew = (part: Loose): Loose => {
    if (Array.isArray(part)) return part.map(copy);
    const result = Object.fromEntries(
      Object.entries(part).map(([key, value]) => [key, copy(value)]),
    );
    if (result.type === "lazy") result.get = () => result.target ?? root;
    return typeof result.type === "string" ? change(result) : result;
  };
  const copy = (part: Loose): Loose => {
    if (typeof part !== "object") return part;
    if (!copies.has(part)) copies.set(part, copyAnew(part));
    return copies.get(part);
  };
  const root = copy(tree);
  return root;
}

export const description = node.map((tree) => link(tree));

/** The long form of a bare array or object. */
export function asNode(description: Loose) {
  if (Array.isArray(description)) return { type: "tuple", items: description };
  return typeof description.type === "string"
    ? description
    : { type: "object", fields: description };
}

/** A variant's case as an object node that includes its tag. */
export function withTag(variant: Loose, tag: string) {
  const node = asNode(variant.cases[tag]);
  return {
    ...node,
    fields: {
      [variant.key]: { type: "literal", values: [tag] },
      ...node.fields,
    },
  };
}

export function isOptional(description: Loose): boolean {
  const node = asNode(description);
  return node.optional || node.type === "lazy" && isOptional(node.get()) ||
    node.type === "union" && node.of.some(isOptional);
}
