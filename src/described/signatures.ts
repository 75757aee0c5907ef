import { SIGNATURES } from "../kinds/signatures.ts";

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
  return {
    type: "signatures",
    fields,
    patterns: others.filter(([test]) => test),
    others: others.find(([test]) => !test)?.[1],
    "~kind": SIGNATURES,
  } as never;
}
