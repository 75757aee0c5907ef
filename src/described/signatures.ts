import { isObject, type Keyed, pick } from "../values.ts";
import { ANYTHING, nodeFor, partsWithin, roughly } from "./view.ts";

/** The test of an index signature's keys, or none for `string`, and its values' description. */
export type Signature = readonly [
  test: ((key: string) => boolean) | null,
  values: unknown,
];

/** To the compiler, a node for an object with several index signatures. */
export interface SignaturesNode<Fields, Others> {
  /** The kind of node. */
  readonly type: "signatures";
  /** One description for each field. */
  readonly fields: Fields;
  /** One pair for each index signature. */
  readonly others: Others;
}

/**
 * An object whose index signatures hold different types. As when TypeScript reads a
 * property, the one for `string` serves for the keys that no other is for.
 */
export function withSignatures<
  const Fields extends object,
  const Others extends readonly Signature[],
>(fields: Fields, others: Others): SignaturesNode<Fields, Others> {
  const names = Object.keys(fields);
  const patterns = others.filter(([test]) => test);
  const rest = others.find(([test]) => !test)?.[1];

  function open(input: Keyed): Keyed[] {
    const keys = Object.keys(input).filter((key) => !names.includes(key));
    const left = keys.filter((key) => !patterns.some(([test]) => test!(key)));
    return [
      pick(input, [...names, ...left]),
      ...patterns.map(([test]) => pick(input, keys.filter(test!))),
    ];
  }

  const anyValue = { type: "union", of: others.map(([, values]) => values) };
  return nodeFor<Keyed, SignaturesNode<Fields, Others>>({
    is: isObject,
    outer: { type: "object", fields: {}, rest: ANYTHING },
    inner: [
      { type: "object", fields, rest },
      ...patterns.map(([, values]) => ({ type: "record", values })),
    ],
    open,
    close: (groups) =>
      Object.fromEntries((groups as Keyed[]).flatMap(Object.entries)),
    place: partsWithin,
    exported: roughly({
      type: "object",
      fields,
      rest: rest ? anyValue : ANYTHING,
    }),
  });
}
