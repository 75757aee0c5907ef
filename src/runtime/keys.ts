import type { Expected } from "../types/expected.ts";
import type { ParseState } from "../types/parser.ts";
import { isString, type Keyed } from "../values.ts";
import { addChild, type Failure, isFailure, valueOf } from "./failure.ts";

/**
 * A record with its keys converted, and the failures of those.
 *
 * @internal
 */
export interface ParsedKeys {
  record: Keyed;
  failures: Map<string, Failure> | undefined;
}

/**
 * Parses the keys that are not among `fields`. A key that would take the place of another
 * stays as it is, so nothing is lost.
 */
export function parseKeys(
  state: ParseState,
  input: Keyed,
  parseKey: (key: string) => unknown,
  fields: readonly string[] = [],
): ParsedKeys {
  const keys = Object.keys(input);
  const names = [...keys];
  let taken: Set<string> | undefined;
  let failures: ParsedKeys["failures"];
  for (let i = 0; i < keys.length && (failures?.size ?? 0) < state.limit; i++) {
    if (fields.includes(keys[i])) continue;
    state.holder = input;
    state.key = undefined;
    let result = parseKey(keys[i]);
    const name = valueOf(result);
    if (name === keys[i]) {
      // Nothing has been converted.
    } else if (
      isString(name) && !fields.includes(name) &&
      !(taken ??= new Set(keys)).has(name)
    ) {
      taken.add(names[i] = name);
    } else {
      state.converts = false;
      result = parseKey(keys[i]);
      state.converts = true;
    }
    if (isFailure(result)) (failures ??= new Map()).set(names[i], result);
  }
  const record = taken && taken.size > keys.length
    ? Object.fromEntries(keys.map((key, i) => [names[i], input[key]]))
    : input;
  return { record, failures };
}

/** Adds the failure of a key, if it has one. */
export function addKey(
  failure: Failure | undefined,
  { record, failures }: ParsedKeys,
  key: string,
  expected: Expected,
): Failure | undefined {
  const own = failures?.get(key);
  const prefix = "invalid key: ";
  return own
    ? addChild(failure, record, { key, failure: own, expected, prefix })
    : failure;
}
