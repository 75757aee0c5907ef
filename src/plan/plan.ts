import type { Rule } from "../types/rule.ts";

/** The `type` of a node. */
export type Kind =
  | "string"
  | "number"
  | "boolean"
  | "bigint"
  | "symbol"
  | "null"
  | "unknown"
  | "literal"
  | "instance"
  | "tuple"
  | "array"
  | "object"
  | "record"
  | "variant"
  | "union"
  | "lazy";

/**
 * A description once it has been read. Every node has every property, so the
 * code that runs nodes meets one hidden class.
 */
export interface Plan {
  /** A lazy node is read as a union of one member. */
  type: Exclude<Kind, "lazy">;
  /** The field that holds a variant's tag. */
  key: string;
  /** An instance node's class. */
  of: abstract new (...args: never) => unknown;
  exact: boolean | undefined;
  /** A union has these two flags if any of its members does. */
  optional: boolean | undefined;
  nullable: boolean | undefined;
  valid: Rule<unknown>[];
  /** The name of each of `items`, or a literal's values, which may be anything. */
  keys: string[];
  /** The nodes of the fields, cases, elements or members. */
  items: Plan[];
  /** Checks a value against this node, flags aside. */
  walk: Walk;
  /** Whether some key must be an own one, being a name on `Object.prototype`. */
  own: boolean;
  /** Whether a cycle can be reached from here. */
  recursive: boolean;
  /** Unique in its plan, and spaced so that `id + room` is unique too. */
  id: number;
  /** Where in the description the node was first met. */
  at: string;
}

/** What one check of one input has learnt so far. */
export interface Run {
  /** The input is nested too deep. Nothing can make it pass any more. */
  deep?: boolean;
  /** A recursive union's verdicts at one depth, under its `id + room`. */
  [slot: number]: Map<unknown, boolean> | undefined;
}

/**
 * Checks a value. `room` is how many more arrays and objects may be entered; it
 * is negative where there is no limit. A check that enters one takes 1 from it,
 * or, finding none left, sets `run.deep` and fails.
 */
export type Walk = (
  value: unknown,
  plan: Plan,
  room: number,
  run: Run,
) => boolean | undefined;

/**
 * Makes the check for a plan. That gives `false` for an input that fails, `true`
 * for one that passes as it is, and otherwise the input without unknown keys.
 */
export type Engine = (
  plan: Plan,
  strips: boolean,
) => (input: unknown) => unknown;
