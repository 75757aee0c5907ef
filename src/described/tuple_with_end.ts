import { isArray } from "../values.ts";
import { ANYTHING, nodeFor, partsWithin, roughly } from "./view.ts";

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
  const listed = [...items, ...last];
  const endOf = (list: unknown[]): number => list.length - last.length;
  const anyLater = { type: "union", of: [rest, ...last] };
  return nodeFor<unknown[], EndNode<Items, Rest, Last>>({
    is: (value) => isArray(value) && value.length >= listed.length,
    outer: { type: "tuple", items: listed.map(() => ANYTHING), rest: ANYTHING },
    inner: [items, { type: "array", items: rest }, last],
    open: (list) => [
      list.slice(0, items.length),
      list.slice(items.length, endOf(list)),
      list.slice(endOf(list)),
    ],
    close: (groups) => groups.flat(),
    place(group, list) {
      const start = [0, items.length, endOf(list)][group.key];
      return partsWithin(group).map((part) =>
        typeof part.key === "number" ? { ...part, key: start + part.key } : part
      );
    },
    exported: roughly({
      type: "tuple",
      items: [...items, ...last.map(() => anyLater)],
      rest: anyLater,
    }),
  });
}
