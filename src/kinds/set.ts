import type { Kind } from "../plan/kind.ts";
import { isFailure } from "../runtime/failure.ts";
import { type Collection, withContents } from "./collection_source.ts";
import { ANYTHING, containerConversions, parseContents } from "./contents.ts";
import type { SetForm } from "./nodes.ts";
import { readParts } from "./read.ts";

const INSTANCE = { type: "instance", of: Set };
const OR_JSON = {
  type: "union",
  of: [INSTANCE, { type: "array", items: ANYTHING }],
};

const SETS: Collection = {
  open: (value) => value instanceof Set ? [...value] : undefined,
  close: (items) => new Set(items),
};

export const SET: Kind<SetForm> = {
  wraps: 0,

  partsOf: ({ values, json }, { side, isText }) => [
    (json || isText) && side === "input" ? OR_JSON : INSTANCE,
    values,
  ],

  read: readParts,

  conversions: containerConversions,

  passes: (_, value, [isSet, isItem]) =>
    isSet(value) && [...value as Set<unknown>].every((item) => isItem(item)),

  parse(_, value, [outline, parser], state, depthLeft): unknown {
    const given = outline.parse(value, state, depthLeft);
    if (isFailure(given)) return given;
    const values = [...given as Iterable<unknown>];
    const contents = {
      values,
      parserAt: () => parser,
      keyAt: (i: number) => i,
    };
    const items = parseContents(given, contents, state, depthLeft);
    if (isFailure(items)) return items;
    return given instanceof Set && items === values
      ? given
      : withContents(state, SETS, new Set(items), [items, values]);
  },
};
