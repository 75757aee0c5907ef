// An intersection is worked out into ordinary nodes as far as that is possible. Only where a
// side has a custom kind, such as a transform, does a node hold both sides.
import { once } from "../kinds/fields.ts";
import { INTERSECTION } from "../kinds/intersection.ts";
import { nodeOf } from "../kinds/nodes.ts";
import { isWrapper, reachedFrom } from "../kinds/wrappers.ts";
import { numbering } from "../numbering.ts";
import type { Infer, InferInput, Plain } from "../types/infer.ts";
import { type Both, bothNodes } from "./both_kinds.ts";
import type { Described, Part } from "./built.ts";
import { deferred, distribute, resolve } from "./distribute.ts";

/** For each description that was made here: those that it is the intersection of. */
const sidesOf: WeakMap<object, object[]> = /* @__PURE__ */ new WeakMap();

/** Tells `precompile` not to ask the compiler for a proof of the node. */
const JOINED = { "~joined": true };

function hasCustomKind(description: object): boolean {
  return reachedFrom(description, "input").some((node) => "~kind" in node);
}

function bothWrappers(a: object, b: object, both: Both): object {
  if (hasCustomKind(a) || hasCustomKind(b)) {
    return {
      type: "intersection",
      of: [resolve(a), resolve(b)],
      join: both,
      "~kind": INTERSECTION,
    };
  }
  return isWrapper(nodeOf(a))
    ? distribute(nodeOf(resolve(a)), b, (member) => both(member, b, true))
    : distribute(nodeOf(resolve(b)), a, (member) => both(a, member, true));
}

function make(a: object, b: object, both: Both): object {
  const [mine, theirs] = [nodeOf(a), nodeOf(b)];
  if (![mine, theirs].some((node) => isWrapper(node) || "~kind" in node)) {
    return { ...bothNodes(mine, theirs, both), ...JOINED };
  }
  // A lazy node among the sides may lead to a description that is not there yet.
  const get = once(() => bothWrappers(a, b, both));
  const lazy = { type: "lazy", get, ...JOINED };
  deferred.add(lazy);
  return lazy;
}

/**
 * Makes the function that intersects two descriptions. It joins each list of sides only once, so
 * that it ends on recursive descriptions.
 */
function intersector(): Both {
  const idOf = numbering();
  const made = new Map<string, object>();
  return function both(a, b, isMember): object {
    const [mine, theirs] = [a, b].map((one) => sidesOf.get(one) ?? [one]);
    const sides = [...new Set([...mine, ...theirs])];
    if (sides.length === mine.length) return a;
    if (sides.length === theirs.length) return b;
    // A member may have the same sides as the union that it is in, which it must not become.
    const key = isMember ? `${idOf(a)} and ${idOf(b)}` : sides.map(idOf).join();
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

/**
 * Describes a value that passes both descriptions. Its data has the fields of
 * both. For two plain objects, `extend` is simpler.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const both = t.schema(t.intersection({ a: t.number() }, { b: t.number() }));
 * console.log(both.is({ a: 1, b: 2 })); // => true
 * console.log(both.is({ a: 1 })); // => false
 * ```
 */
export function intersection<const A extends Part, const B extends Part>(
  a: A,
  b: B,
): Described<
  Intersected<Infer<A>, Infer<B>>,
  Intersected<InferInput<A>, InferInput<B>>
> {
  return intersector()(a, b) as never;
}
