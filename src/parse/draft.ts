// Gathers the results of an object's parts into its data or its failure.
import { expectedBy } from "../issues/expected.ts";
import type { AnyObject } from "../plan/plan.ts";
import { fits, otherKeys } from "../plan/shapes.ts";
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
import { traced } from "../runtime/origins.ts";
import type { Keyed } from "../values.ts";
import type { Walk } from "./walk.ts";

/** What has become of one object so far. In variables, it would take stack at every level. */
export interface Draft {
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
  draft: Draft,
  run: Walk,
  i: number,
  result: unknown,
): void {
  const { input, plan, fields } = draft;
  const name = plan.names[i];
  const node = plan.parts[i];
  const hasFailed = isFailure(result);
  const value = hasFailed ? result.value : result;
  const isThere = value !== undefined || holdsUndefined(input, name);
  // Where `undefined` passes, only this tells that the field is missing.
  if (hasFailed || !isThere && !node.optional && fits(undefined, node)) {
    const expected = expectedBy(node);
    draft.failure = addField(draft.failure, input, name, result, expected);
  }
  if (isThere && node.optional && !isOver(draft, run)) run.score++;
  draft.isChanged ||= value !== fields[i] && !Object.is(value, fields[i]);
  fields[i] = value;
}

/** Takes the result for a key that is no field. One that has become absent passes. */
export function takeOther(
  draft: Draft,
  run: Walk,
  key: string,
  given: unknown,
  result: unknown,
): void {
  const { input, plan, keys } = draft;
  const value = valueOf(result);
  if (value !== given && !Object.is(value, given)) {
    draft.isChanged = true;
    (draft.changes ??= new Map()).set(key, value);
    if (value === undefined) return;
  }
  run.score += keys ? 2 : 1;
  if (keys) {
    draft.failure = addKey(draft.failure, keys, key, expectedBy(plan.keys!));
  }
  if (isFailure(result)) {
    const expected = expectedBy(plan.rest!);
    draft.failure = addItem(draft.failure, input, key, result, expected);
  }
}

export function isOver({ failure }: Draft, run: Walk): boolean {
  return failure !== undefined && failure.count >= run.limit;
}

function refuseOthers(draft: Draft, run: Walk): void {
  for (const key of otherKeys(draft.input, draft.plan.names)) {
    if (isOver(draft, run)) return;
    draft.failure = addUnknownKey(draft.failure, draft.input, key);
  }
}

function copyOf({ input, plan, fields, changes }: Draft, run: Walk): Keyed {
  const { names, rest, own } = plan;
  const copy = copyFields(input, names, fields, own);
  return rest || !run.settings.strips
    ? traced(run, copyOthers(copy, input, names, changes), input)
    : traced(run, copy, input, names);
}

export function endDraft(draft: Draft, run: Walk): unknown {
  const { input, plan, isChanged } = draft;
  if (draft.hasOtherKeys && plan.exact && !plan.rest) refuseOthers(draft, run);
  const { failure } = draft;
  if (!failure) return isChanged ? copyOf(draft, run) : input;
  // A rule across other fields still needs those converted.
  if (plan.parsing.converts && run.watchers && !isOver(draft, run)) {
    failure.value = copyOf(draft, run);
  }
  return failure;
}
