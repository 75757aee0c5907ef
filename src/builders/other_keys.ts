// The builders that say what one object does with keys that are no fields.
import { nodeOf } from "../kinds/nodes.ts";
import { isWrapper, mapWrappedNow } from "../kinds/wrappers.ts";
import type {
  Infer,
  InferInput,
  ObjectKey,
  OnceKnown,
  Plain,
  Read,
  Side,
} from "../types/infer.ts";
import type { Named } from "../types/members.ts";
import type { Described, Part, Same } from "./built.ts";
import { checksOtherKeys, refuseLoss } from "./each_object.ts";

/** Sets `exact` and `rest` on an object, or on each one that a choice leads to. */
function withOtherKeys<Result>(
  builder: string,
  description: object,
  others: object,
): Result {
  const node = nodeOf(description);
  if (node.type === "transform" || node.type === "intersection") {
    throw new TypeError(
      `Cannot use ${builder} on a transform, or on an intersection that has one, a fallback or a check as a side: use it on the description within`,
    );
  }
  if (node.type === "check" && checksOtherKeys(node)) {
    refuseLoss(builder, "a check");
  }
  if (isWrapper(node)) {
    return mapWrappedNow(
      node,
      (one) => withOtherKeys(builder, one, others),
    ) as Result;
  }
  if (node.type === "null") return node as Result;
  if (node.type !== "object") {
    throw new TypeError(
      `Cannot use ${builder}: the description is not that of an object`,
    );
  }
  const { exact: _exact, rest: _rest, keys: _keys, ...kept } = node;
  return { ...kept, ...others } as Result;
}

/**
 * Each object of `T`, with an `Item` under every other key, or with no other key.
 *
 * @internal
 */
export type WithRest<T, Item> = T extends object
  ? [Item] extends [never] ? Plain<Named<T>>
  : Plain<Named<T>> & { [key: string]: Item }
  : T;

/**
 * Whether `D` is a result of `object` whose fields are all known, and so has no other keys.
 *
 * @internal
 */
export type HasOnlyFields<D> = D extends unknown
  ? keyof D extends ObjectKey
    ? "fields" extends keyof D ? string extends keyof D["fields"] ? false : true
    : false
  : false
  : never;

/**
 * What `strict` gives.
 *
 * @internal
 */
export type StrictOf<D> = {
  made: HasOnlyFields<D> extends true ? Same<D>
    : string extends keyof NonNullable<Infer<D>>
      ? Described<WithRest<Infer<D>, never>, WithRest<InferInput<D>, never>>
    : Same<D>;
}[OnceKnown<D>];

/**
 * One side of the type of what `loose` gives.
 *
 * @internal
 */
export type ReadLoose<D, Rest, S extends Side> = HasOnlyFields<D> extends true
  ? Read<D, S> & { [key: string]: Read<Rest, S> }
  : WithRest<Read<D, S>, Read<Rest, S>>;

/**
 * Makes an object refuse the keys that it does not describe. The objects within
 * it stay as they are.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const point = t.schema(t.strict(t.object({ x: t.number() })));
 * console.log(point.is({ x: 1 })); // => true
 * console.log(point.is({ x: 1, y: 2 })); // => false
 * ```
 */
export function strict<const D extends Part>(
  description: D,
): StrictOf<D> {
  return withOtherKeys("strict", description, { exact: true });
}

/**
 * Makes an object keep the keys that it does not describe.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const point = t.schema(t.loose(t.object({ x: t.number() })));
 * console.log(point.parse({ x: 1, y: 2 })); // => { x: 1, y: 2 }
 * ```
 *
 * @param rest Describes the values of those keys. By default they may be
 * anything.
 */
export function loose<
  const D extends Part,
  const Rest extends Part = { readonly type: "unknown" },
>(
  description: D,
  rest?: Rest,
): Described<ReadLoose<D, Rest, "output">, ReadLoose<D, Rest, "input">> {
  return withOtherKeys("loose", description, {
    rest: rest ?? { type: "unknown" },
  });
}
