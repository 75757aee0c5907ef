import type { Kind } from "../plan/kind.ts";
import { isFailure } from "../runtime/failure.ts";
import { withSource } from "../runtime/sources.ts";
import { ANYTHING, containerConversions, parseContents } from "./contents.ts";
import type { TupleWithEndForm } from "./nodes.ts";
import { readParts } from "./read.ts";

/** Which of the parts `items`, `middle` and `last` describes the item at `index` of a list. */
function positionOf(
  { items, last }: TupleWithEndForm,
  index: number,
  { length }: unknown[],
): number {
  if (index < items.length) return index;
  return items.length + Math.max(0, index - (length - last.length) + 1);
}

/** A tuple such as `[A, ...B[], C]`. */
export const TUPLE_WITH_END: Kind<TupleWithEndForm> = {
  wraps: 0,

  partsOf: ({ items, middle, last }) => [
    {
      type: "tuple",
      items: [...items, ...last].map(() => ANYTHING),
      rest: ANYTHING,
    },
    ...items,
    middle,
    ...last,
  ],

  read: readParts,

  conversions: containerConversions,

  passes: (node, value, [isLongEnough, ...parts]) =>
    isLongEnough(value) &&
    [...value as unknown[]].every((item, i, list) =>
      parts[positionOf(node, i, list)](item)
    ),

  parse(node, value, [outline, ...parts], state, depthLeft): unknown {
    const list = outline.parse(value, state, depthLeft) as unknown[];
    if (isFailure(list)) return list;
    const contents = {
      values: [...list],
      parserAt: (i: number) => parts[positionOf(node, i, list)],
      keyAt: (i: number) => i,
    };
    const items = parseContents(list, contents, state, depthLeft);
    if (isFailure(items)) return items;
    return items === contents.values ? list : withSource(state, items, list);
  },
};
