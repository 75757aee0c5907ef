import { expectedBy } from "../issues/expected.ts";
import type { ArrayPlan, Plan } from "../plan/plan.ts";
import { isArray } from "../values.ts";
import { copyList } from "../runtime/copies.ts";
import { addItem, Failure, isFailure, valueOf } from "../runtime/failure.ts";
import { tooDeep, wrongLength } from "../runtime/faults.ts";
import { withSource } from "../runtime/sources.ts";
import { isBare, parse, type WalkState } from "./walk.ts";

function refuseLength(
  input: unknown[],
  length: number,
  { minLength, parts, rest }: ArrayPlan,
): Failure {
  return wrongLength(input, length, minLength, rest ? Infinity : parts.length);
}

/** Whether each listed item is a primitive that passes, as in a point. An empty list has none. */
function areBare(input: unknown[], parts: Plan[]): boolean {
  for (let i = 0; i < parts.length; i++) {
    if (!isBare(input[i], parts[i])) return false;
  }
  return true;
}

/** Parses an array or a tuple. A wrong length is its one fault. */
export function parseArray(
  input: unknown,
  state: WalkState,
  depthLeft: number,
  plan: ArrayPlan,
): unknown {
  if (!isArray(input)) return new Failure(input);
  if (depthLeft === 0) return tooDeep(input, state.settings.maxDepth);
  const { parts, rest, minLength } = plan;
  // Defaults fill a tuple's absent items, up to the first item that has none.
  let { length } = input;
  if (length === parts.length && areBare(input, parts)) {
    state.score += length;
    return input;
  }
  while (length < parts.length && parts[length].parsing.fills) length++;
  if (length < minLength || !rest && length > parts.length) {
    return refuseLength(input, length, plan);
  }

  let copy: unknown[] | undefined;
  let failure: Failure | undefined;
  for (let i = 0; i < length; i++) {
    const node = i < parts.length ? parts[i] : rest!;
    const item = input[i];
    if (isBare(item, node)) {
      state.score++;
      continue;
    }
    const { score } = state;
    const result = parse(item, state, depthLeft - 1, node, input, i);
    if (i >= input.length && valueOf(result) === undefined) {
      if (i < minLength) return refuseLength(input, i, plan);
      break;
    }
    if (result !== item && isFailure(result)) {
      failure = addItem(failure, input, i, result, expectedBy(node));
      if (failure.count >= state.limit) break;
      state.score++;
      continue;
    }
    // For a union's score, an item that passes counts as one. A recursive item keeps its
    // own score too.
    state.score = (node.recursive ? state.score : score) + 1;
    if (result !== item && !Object.is(result, item)) {
      (copy ??= copyList(input))[i] = result;
    }
  }
  return failure ?? (copy ? withSource(state, copy, input) : input);
}
