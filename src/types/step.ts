import type { Expected } from "./expected.ts";

/** Gives the data, or a failure. */
export type Parser = (value: unknown) => unknown;

/**
 * How a lazy node that a builder has made is parsed, in the place of just its target.
 * The builder brings this code, so a program without it does not hold it.
 */
export type Step = (
  value: unknown,
  parse: Parser,
  second: [parse: Parser, expected: Expected] | undefined,
) => unknown;

/** Gives a list of a value's parts, or `false` for a value of another kind. */
export type View = (value: unknown) => unknown[] | false;

/** What such a node has besides the keys of a lazy one. */
export interface Stepped {
  readonly "~step"?: Step;
  /** What the input is parsed by, if that is not the target, which then comes second. */
  readonly "~from"?: object;
  /** Gives the node that a parser reads in its place. */
  readonly "~input"?: () => object;
  /** There is no target: only the compiler knows what the step gives. */
  readonly "~open"?: true;
  /** What a guard holds against the target in the value's place. It counts as a level. */
  readonly "~view"?: View;
  /** What JSON Schema describes in the place of a node with a view. */
  readonly "~exported"?: { input: object; output: object };
}
