import type { Expected } from "../types/expected.ts";
import type { IssueCode, IssueFacts } from "../types/issue.ts";
import { has, type Keyed } from "../values.ts";

/**
 * What is wrong with a value itself. Without a message, one is made of what the node expects.
 *
 * @internal
 */
export interface Fault {
  code: IssueCode;
  message?: string;
  facts?: Partial<IssueFacts> | undefined;
}

/**
 * A failure within another.
 *
 * @internal
 */
export interface ChildFailure {
  /** The key or index that leads to it. Without one, it is about the same value. */
  key: string | number | undefined;
  failure: Failure;
  /** What that place asks for. */
  expected?: Expected | undefined;
  /** What stands before each message. */
  prefix?: string | undefined;
}

/**
 * What parsing returns for an invalid value. Failures form a tree, so that paths are built
 * only when issues are reported. One with neither `fault` nor `parts` means that the value
 * has the wrong type.
 */
export class Failure {
  /** The value, after its node's own conversions. */
  declare value: unknown;
  /** What is wrong with the value itself. */
  declare fault: Fault | undefined;
  /** How many faults it has. Nesting that is too deep counts as infinitely many. */
  declare count: number;
  /** Its failures, if it has several or they are further down. */
  declare parts: ChildFailure[] | undefined;
  /** For a union: finds the failure of the closest member, if that is ever needed. */
  declare explain?: () => Failure;

  /** Makes the failure of one fault. */
  constructor(value: unknown, fault?: Fault) {
    this.value = value;
    this.fault = fault;
    this.count = 1;
    this.parts = undefined;
  }
}

export function isFailure(result: unknown): result is Failure {
  // `typeof` first, since `instanceof` is slow where it meets values of many types.
  return typeof result === "object" && result instanceof Failure;
}

/** The data, or the value that has failed. */
export function valueOf(result: unknown): unknown {
  return isFailure(result) ? result.value : result;
}

/** Adds a child to the failure of `value`, which is made for the first one. */
export function addChild(
  failure: Failure | undefined,
  value: unknown,
  child: ChildFailure,
): Failure {
  if (failure) {
    failure.parts!.push(child);
    failure.count += child.failure.count;
  } else {
    failure = new Failure(value);
    failure.parts = [child];
    failure.count = child.failure.count;
  }
  return failure;
}

/** Adds an item or a record's value. `result` is its failure, or a value that does not fit. */
export function addItem(
  failure: Failure | undefined,
  input: unknown,
  key: string | number,
  result: unknown,
  expected?: Expected,
): Failure {
  return addChild(failure, input, {
    key,
    failure: isFailure(result) ? result : new Failure(result),
    expected,
  });
}

/** Whether a key is there, with `undefined` for its value. */
export function holdsUndefined(input: Keyed, key: string): boolean {
  return has(input, key) && input[key] === undefined;
}

/** Adds a field's failure. The field is reported as missing if it is absent after conversion. */
export function addField(
  failure: Failure | undefined,
  input: Keyed,
  key: string,
  result: unknown,
  expected: Expected,
): Failure {
  // A transform that takes an absent key has faults of its own to report.
  const isMissing = valueOf(result) === undefined &&
    !(result as Failure | undefined)?.parts && !holdsUndefined(input, key);
  if (isMissing) {
    result = new Failure(undefined, { code: "missing_key" });
  }
  return addItem(failure, input, key, result, expected);
}
