// Small unions whose members share their keys and convert them differently, with
// inputs that often pass more than one member.
import * as fc from "fast-check";
import { toNumber, trim } from "../../src/converters/mod.ts";
import {
  array,
  converted,
  defaulted,
  literal,
  num,
  object,
  optional,
  str,
  union,
} from "../support/nodes.ts";
import type { Loose } from "./descriptions.ts";

const count = converted(num, toNumber);
const leaf = fc.constantFrom(
  str,
  count,
  optional(num),
  optional(count),
  optional(converted(str, trim)),
  defaulted(num, 7),
  defaulted(count, 7),
  literal("1"),
  union(count, str),
);

/** `a` to `c` hold leaves, `group` an object and `list` a list of objects. */
function objects(depth: number): fc.Arbitrary<Loose> {
  const inner = depth
    ? { group: choices(depth - 1), list: choices(depth - 1).map(array) }
    : {};
  return fc.record({ a: leaf, b: leaf, c: leaf, ...inner }, {
    requiredKeys: [],
  })
    .map((fields) => object({ ...fields }));
}

function choices(depth: number): fc.Arbitrary<Loose> {
  return fc.array(objects(depth), { minLength: 1, maxLength: 3 })
    .map((members) => members.length > 1 ? union(...members) : members[0]);
}

export const overlapping = fc.array(objects(1), { minLength: 2, maxLength: 3 })
  .map((members): Loose => union(...members));

function inputs(
  value: fc.Arbitrary<unknown>,
  depth: number,
): fc.Arbitrary<Loose> {
  const inner = depth
    ? {
      group: inputs(value, depth - 1),
      list: fc.array(inputs(value, depth - 1), { minLength: 1, maxLength: 2 }),
    }
    : {};
  return fc.record({ a: value, b: value, c: value, z: value, ...inner }, {
    requiredKeys: ["a", ...Object.keys(inner)] as "a"[],
    noNullPrototype: true,
  });
}

export const jsonInput = inputs(fc.constantFrom(..."111111", 1, " x"), 1);
export const textInput = inputs(fc.constantFrom("1", "1", "2", " x"), 1);

/** The query that sends an object of strings. */
export function asQuery(input: Loose) {
  const query = new URLSearchParams();
  const add = (value: Loose, name: string) => {
    if (typeof value === "string") return query.append(name, value);
    for (const [key, part] of Object.entries(value)) {
      add(part, name ? `${name}[${key}]` : key);
    }
  };
  add(input, "");
  return query;
}
