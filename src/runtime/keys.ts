import type { Expected } from "../types/expected.ts";
import { isString, type Keyed } from "../values.ts";
import { addPart, type Failure, isFailure, valueOf } from "./failure.ts";
import type { Run } from "./run.ts";

/**
 * A record with its keys converted, and the failures of those.
 *
 * @internal
 */
export interface ParsedKeys {
  record: Keyed;
  failures: Map<string, Failure> | undefined;
}

/** A key that would take the place of another stays as it is, so nothing is lost. */
export function parseKeys(
  run: Run,
  input: Keyed,
  parseKey: (key: string) => unknown,
): ParsedKeys {
  const keys = Object.keys(input);
  const names = [...keys];
  let taken: Set<string> | undefined;
  let failures: ParsedKeys["failures"];
  for (let i = 0; i < keys.length && (failures?.size ?? 0) < run.limit; i++) {
    let result = parseKey(keys[i]);
    const name = valueOf(result);
    if (name === keys[i]) {
      // Nothing has been converted.
    } else if (isString(name) && !(taken ??= new Set(keys)).has(name)) {
      taken.add(names[i] = name);
    } else {
      run.converts = false;
      result = parseKey(keys[i]);
      run.converts = true;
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
    ? addPart(failure, record, { key, failure: own, expected, prefix })
    : failure;
}
