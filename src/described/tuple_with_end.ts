import { TUPLE_WITH_END } from "../kinds/tuple_with_end.ts";

/** To the compiler, a node for a tuple that has items after its rest. */
export interface EndNode<Items, Rest, Last> {
  /** The kind of node. */
  readonly type: "tuple";
  /** The descriptions of the first items. */
  readonly items: Items;
  /** The description of each item in between. */
  readonly rest: Rest;
  /** The descriptions of the last items. */
  readonly last: Last;
}

/** A tuple such as `[A, ...B[], C]`. */
export function tupleWithEnd<
  const Items extends readonly unknown[],
  const Rest,
  const Last extends readonly unknown[],
>(items: Items, rest: Rest, last: Last): EndNode<Items, Rest, Last> {
  return {
    type: "tuple-with-end",
    items,
    middle: rest,
    last,
    "~kind": TUPLE_WITH_END,
  } as never;
}
