import type { Kind } from "../plan/kind.ts";
import { isFailure } from "../runtime/failure.ts";
import { withSource } from "../runtime/sources.ts";
import { type Keyed, pick } from "../values.ts";
import { ANYTHING, containerConversions, parseContents } from "./contents.ts";
import type { SignaturesForm } from "./nodes.ts";
import { readParts } from "./read.ts";

const ANY_OBJECT = { type: "object", fields: {}, rest: ANYTHING };

/**
 * The object's keys in groups: the fields and all that no pattern is for, and then one for
 * each pattern.
 */
export function groupsOf(
  { fields, patterns }: SignaturesForm,
  input: Keyed,
): Keyed[] {
  const names = Object.keys(fields);
  const keys = Object.keys(input).filter((key) => !names.includes(key));
  const left = keys.filter((key) => !patterns.some(([test]) => test(key)));
  return [
    pick(input, [...names, ...left]),
    ...patterns.map(([test]) => pick(input, keys.filter(test))),
  ];
}

export function joinGroups(groups: unknown[]): Keyed {
  return Object.fromEntries((groups as Keyed[]).flatMap(Object.entries));
}

/** An object whose index signatures hold different types. */
export const SIGNATURES: Kind<SignaturesForm> = {
  wraps: 0,

  partsOf: ({ fields, patterns, others }) => [
    ANY_OBJECT,
    { type: "object", fields, rest: others },
    ...patterns.map(([, values]) => ({ type: "record", values })),
  ],

  read: readParts,

  conversions: containerConversions,

  passes: (node, value, [isObject, ...parts]) =>
    isObject(value) &&
    groupsOf(node, value as Keyed).every((group, i) => parts[i](group)),

  parse(node, value, [outline, ...parts], state, depthLeft): unknown {
    const object = outline.parse(value, state, depthLeft) as Keyed;
    if (isFailure(object)) return object;
    const contents = {
      values: groupsOf(node, object),
      parserAt: (i: number) => parts[i],
      keyAt: () => undefined,
    };
    const groups = parseContents(object, contents, state, depthLeft);
    if (isFailure(groups)) return groups;
    if (groups === contents.values) return object;
    const data = joinGroups(groups);
    return withSource(state, data, object, Object.keys(data));
  },
};
