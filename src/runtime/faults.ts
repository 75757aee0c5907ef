// The faults besides a wrong type, a missing key and a failed rule.
import type { Expected } from "../types/expected.ts";
import type { Keyed } from "../values.ts";
import { addItem, Failure, isFailure } from "./failure.ts";

/** An input that is nested past `limit`. It ends all parsing. */
export function tooDeep(value: unknown, limit: number): Failure {
  const failure = new Failure(value, {
    code: "too_deep",
    message: `expected at most ${limit} levels of nesting, got more or a cycle`,
    facts: { limit },
  });
  failure.count = Infinity;
  return failure;
}

/** `length` counts the items that defaults have added. */
export function wrongLength(
  input: unknown[],
  length: number,
  min: number,
  max: number,
): Failure {
  const range = max === Infinity ? " or more" : min < max ? ` to ${max}` : "";
  return new Failure(input, {
    code: "invalid_length",
    message: `expected an array of length ${min}${range}, got length ${length}`,
    facts: { expected: ["array"], limit: length < min ? min : max },
  });
}

/** Adds a key that an exact object does not describe. */
export function addUnknownKey(
  failure: Failure | undefined,
  input: Keyed,
  key: string,
): Failure {
  const message = "expected no such key";
  const unknown = new Failure(input[key], { code: "unknown_key", message });
  return addItem(failure, input, key, unknown);
}

/** An object whose tag selects no case. */
export function wrongTag(
  input: unknown,
  key: string,
  expected: Expected,
): Failure {
  return addItem(undefined, input, key, (input as Keyed)?.[key], expected);
}

/** Returns the result of a variant's case, or a failure if a conversion has changed the tag. */
export function withTag(
  result: unknown,
  input: Keyed,
  key: string,
  expected: Expected,
): unknown {
  return isFailure(result) || (result as Keyed)?.[key] === input[key]
    ? result
    : wrongTag(result, key, expected);
}
