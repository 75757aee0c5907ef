// An intersection is worked out into ordinary nodes, so no engine has to know of it.
import type { Infer, InferInput, Plain } from "../types/infer.ts";
import type { Keyed } from "../values.ts";
import { type Both, bothNodes } from "./both_kinds.ts";
import { type Described, flagsOf, nodeOf, once, type Part } from "./built.ts";
import { transform } from "./steps.ts";
import { isChoice, mapChoices, mapMembers } from "./tags.ts";

/** For each description that was made here: those that it is the intersection of. */
const sidesOf: WeakMap<object, object[]> = /* @__PURE__ */ new WeakMap();

/** The lazy nodes that were made here, only to put the work off. */
const putOff: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** Tells `precompile` not to ask the compiler for a proof of the node. */
const JOINED = { "~joined": true };

function resolve(description: object): Keyed {
  const node = nodeOf(description);
  return putOff.has(description) ? (node.get as () => Keyed)() : node;
}

/** Goes into a node's choices. The other side is held against what a step gives. */
function bothChoices(first: object, second: object, both: Both): Keyed {
  const isFirst = isChoice(nodeOf(first));
  const node = resolve(isFirst ? first : second);
  const other = isFirst ? second : first;
  const pair = (one: object): object =>
    isFirst ? both(one, second) : both(first, one);
  let made;
  if (node["~open"]) {
    made = { ...node, "~open": undefined, get: () => other };
  } else if (node["~step"] && !node["~from"]) {
    made = transform(
      node,
      (value) => value,
      pair((node.get as () => object)()),
    );
  } else if (node.type === "variant") {
    made = mapMembers(node, pair);
  } else made = mapChoices(node, pair);

  const theirs = flagsOf(nodeOf(other));
  return {
    ...made,
    optional: !!node.optional && theirs.optional,
    nullable: !!node.nullable &&
      (theirs.nullable || nodeOf(other).type === "unknown"),
  };
}

function make(a: object, b: object, both: Both): object {
  const [mine, theirs] = [nodeOf(a), nodeOf(b)];
  if (!isChoice(mine) && !isChoice(theirs)) {
    return { ...bothNodes(mine, theirs, both), ...JOINED };
  }
  // A choice may lead to a description that is not there yet.
  const get = once(() => bothChoices(a, b, both));
  const lazy = { type: "lazy", get, ...JOINED };
  putOff.add(lazy);
  return lazy;
}

/** Makes the function for any two descriptions. Each set is joined once, so recursion ends. */
function intersector(): Both {
  const ids = new Map<object, number>();
  const made = new Map<string, object>();
  return function both(a, b): object {
    const [mine, theirs] = [a, b].map((one) => sidesOf.get(one) ?? [one]);
    const sides = [...new Set([...mine, ...theirs])];
    if (sides.length === mine.length) return a;
    if (sides.length === theirs.length) return b;
    for (const side of sides) if (!ids.has(side)) ids.set(side, ids.size);
    const key = sides.map((side) => ids.get(side)).sort().join();
    if (!made.has(key)) {
      made.set(key, make(a, b, both));
      sidesOf.set(made.get(key)!, sides);
    }
    return made.get(key)!;
  };
}

/**
 * Each object of `A` joined with each of `B`, as one type that an editor shows in full.
 *
 * @internal
 */
export type Intersected<A, B> = A & B extends infer Both
  ? Both extends object ? Plain<Both> : Both
  : never;

/** What passes two descriptions of objects, or of unions of them. A field of both must pass both. */
export function intersection<const A extends Part, const B extends Part>(
  a: A,
  b: B,
): Described<
  Intersected<Infer<A>, Infer<B>>,
  Intersected<InferInput<A>, InferInput<B>>
> {
  return intersector()(a, b) as never;
}
