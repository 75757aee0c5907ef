import type { Expected } from "../types/expected.ts";
import type { IssueCode, IssueFacts } from "../types/issue.ts";
import { has, type Keyed } from "../values.ts";

/**
 * What is wrong with a value itself. Without a message, its place supplies one.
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
export interface Part {
  /** The key or index that leads to it. Without one, it is about the same value. */
  key: string | number | undefined;
  failure: Failure;
  /** What that place asks for. */
  expected?: Expected | undefined;
  /** What stands before each message. */
  prefix?: string;
}

/**
 * What parsing gives in the place of data. It is a tree, so that a path costs
 * nothing until there is a fault. With nothing but a value, it says that the
 * value is not of the kind that its place asks for.
 */
export class Failure {
  /** The value, after its node's own conversions. */
  declare value: unknown;
  /** What is wrong with the value itself. */
  declare fault: Fault | undefined;
  /** How many faults it has. Nesting that is too deep counts as infinitely many. */
  declare count: number;
  /** Its failures, if it has several or they are further down. */
  declare parts: Part[] | undefined;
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

/** The value of a failure after a step. Flags are about the input, and let none such pass. */
export const STEPPED = {};

export function isFailure(result: unknown): result is Failure {
  // Where values of all types come, asking for the type first spares primitives a call.
  return typeof result === "object" && result instanceof Failure;
}

/** The data, or the value that has failed. */
export function valueOf(result: unknown): unknown {
  return isFailure(result) ? result.value : result;
}

/** Adds a part to the failure of `value`, which is made for the first one. */
export function addPart(
  failure: Failure | undefined,
  value: unknown,
  part: Part,
): Failure {
  if (failure) {
    failure.parts!.push(part);
    failure.count += part.failure.count;
  } else {
    failure = new Failure(value);
    failure.parts = [part];
    failure.count = part.failure.count;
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
  return addPart(failure, input, {
    key,
    failure: isFailure(result) ? result : new Failure(result),
    expected,
  });
}

/** Whether a key is there, with `undefined` for its value. */
export function holdsUndefined(input: Keyed, key: string): boolean {
  return has(input, key) && input[key] === undefined;
}

/** Adds a field. One that is absent, or that conversion has made so, is missing. */
export function addField(
  failure: Failure | undefined,
  input: Keyed,
  key: string,
  result: unknown,
  expected: Expected,
): Failure {
  if (valueOf(result) === undefined && !holdsUndefined(input, key)) {
    result = new Failure(undefined, { code: "missing_key" });
  }
  return addItem(failure, input, key, result, expected);
}
