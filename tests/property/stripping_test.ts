import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { is } from "../../mod.ts";
import { engines } from "../support/engines.ts";
import { asNode, type Loose, withTag } from "./descriptions.ts";
import { RUNS, sample } from "./inputs.ts";

/** The nodes that a description comes down to, of those that the value passes. */
function passing(value: Loose, description: Loose): Loose[] {
  if (!is<Loose>(value, description)) return [];
  const node = asNode(description);
  if (node.type === "lazy") return passing(value, node.get());
  if (node.type === "variant") return [withTag(node, value[node.key])];
  if (node.type !== "union") return [node];
  return node.of.flatMap((member: Loose) => passing(value, member));
}

function descriptionAt(node: Loose, key: string) {
  switch (node.type) {
    case "unknown":
      return node;
    case "array":
      return node.items;
    case "tuple":
      return node.items[key] ?? node.rest;
    case "record":
      return node.values;
    default:
      return Object.hasOwn(node.fields, key) ? node.fields[key] : node.rest;
  }
}

/** The value with just the keys that some passing member describes, the slow way. */
function described(value: Loose, descriptions: Loose[]): unknown {
  if (typeof value !== "object" || value === null) return value;
  const nodes = descriptions.flatMap((one) => passing(value, one));
  const entries = Object.entries(value).flatMap(([key, part]) => {
    const below = nodes.map((node) => descriptionAt(node, key)).filter((one) =>
      one
    );
    return below.length ? [[key, described(part, below)]] : [];
  });
  return Array.isArray(value)
    ? entries.map(([, part]) => part)
    : Object.fromEntries(entries);
}

Deno.test("parsed data has every key that a passing member describes, and no other", async () => {
  let stripped = 0;
  let merged = 0;
  await fc.assert(
    fc.property(sample, ({ description, inputs }) => {
      const built = Object.values(engines).map((build) => build(description));
      for (const { good } of inputs) {
        const expected = described(good, [description]);
        for (const { parse, is } of built) {
          assertEquals(parse(good), expected);
          assert(is(expected));
        }
        if (built[0].parse(good) !== good) stripped++;
        if (good?.inner && passing(good, description).length > 1) merged++;
      }
    }),
    RUNS,
  );
  assert(stripped > RUNS.numRuns, `Only ${stripped} inputs were stripped`);
  assert(
    merged > RUNS.numRuns / 10,
    `Only ${merged} inputs passed several members`,
  );
});
