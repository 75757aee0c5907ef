// Gathers the results of an object's parts into its data or its failure.
import { expectedBy } from "../issues/expected.ts";
import type { AnyObject } from "../plan/plan.ts";
import { otherKeys } from "../plan/shapes.ts";
import { copyFields, copyOthers } from "../runtime/copies.ts";
import {
  addField,
  addItem,
  type Failure,
  holdsUndefined,
  isFailure,
  valueOf,
} from "../runtime/failure.ts";
import { addUnknownKey } from "../runtime/faults.ts";
import { addKey, type ParsedKeys } from "../runtime/keys.ts";
import { withSource } from "../runtime/sources.ts";
import type { Keyed } from "../values.ts";
import type { WalkState } from "./walk.ts";

/**
 * What has been parsed of one object so far. As local variables, this would take call
 * stack at every level.
 */
export interface ParsedObject {
  input: Keyed;
  plan: AnyObject;
  /** The value of each field, by its position. */
  fields: unknown[];
  /** The new values under other keys. */
  changes: Map<string, unknown> | undefined;
  keys: ParsedKeys | undefined;
  hasOtherKeys: boolean;
  isChanged: boolean;
  failure: Failure | undefined;
}

/** Takes the result of a field that has changed or failed, or that is `undefined`. */
export function takeField(
  parsed: ParsedObject,
  state: WalkState,
  i: number,
  result: unknown,
): void {
  const { input, plan, fields } = parsed;
  const name = plan.names[i];
  const node = plan.parts[i];
  const hasFailed = isFailure(result);
  const value = hasFailed ? result.value : result;
  const isThere = value !== undefined || holdsUndefined(input, name);
  // A node such as `unknown` lets `undefined` pass, but not a missing key.
  if (hasFailed || !isThere && node.parsing.needsKey) {
    const expected = expectedBy(node);
    parsed.failure = addField(parsed.failure, input, name, result, expected);
  }
  if (isThere && node.optional && !isOver(parsed, state)) state.score++;
  parsed.isChanged ||= value !== fields[i] && !Object.is(value, fields[i]);
  fields[i] = value;
}

/**
 * Takes the result for a key that is no field. If it was converted to `undefined`, the key
 * is left out.
 */
export function takeOther(
  parsed: ParsedObject,
  state: WalkState,
  key: string,
  given: unknown,
  result: unknown,
): void {
  const { input, plan, keys } = parsed;
  const value = valueOf(result);
  if (value !== given && !Object.is(value, given)) {
    parsed.isChanged = true;
    (parsed.changes ??= new Map()).set(key, value);
    if (value === undefined) return;
  }
  state.score += keys ? 2 : 1;
  if (keys) {
    parsed.failure = addKey(parsed.failure, keys, key, expectedBy(plan.keys!));
  }
  if (isFailure(result)) {
    const expected = expectedBy(plan.rest!);
    parsed.failure = addItem(parsed.failure, input, key, result, expected);
  }
}

export function isOver({ failure }: ParsedObject, state: WalkState): boolean {
  return failure !== undefined && failure.count >= state.limit;
}

function refuseOthers(parsed: ParsedObject, state: WalkState): void {
  for (const key of otherKeys(parsed.input, parsed.plan.names)) {
    if (isOver(parsed, state)) return;
    parsed.failure = addUnknownKey(parsed.failure, parsed.input, key);
  }
}

function copyOf(
  { input, plan, fields, changes }: ParsedObject,
  state: WalkState,
): Keyed {
  const { names, rest, own, parsing: { encodes } } = plan;
  const copy = copyFields(encodes ? {} : input, names, fields, own);
  return rest || !state.settings.strips && !encodes
    ? withSource(state, copyOthers(copy, input, names, changes), input)
    : withSource(state, copy, input, names);
}

export function endObject(parsed: ParsedObject, state: WalkState): unknown {
  const { input, plan, isChanged } = parsed;
  if (parsed.hasOtherKeys && plan.exact && !plan.rest) {
    refuseOthers(parsed, state);
  }
  const { failure } = parsed;
  if (!failure) return isChanged ? copyOf(parsed, state) : input;
  // An `across` rule on the fields that have passed will read their converted values.
  if (plan.parsing.converts && state.remembers && !isOver(parsed, state)) {
    failure.value = copyOf(parsed, state);
  }
  return failure;
}
