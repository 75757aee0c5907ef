import { expectedBy } from "../issues/expected.ts";
import type { ArrayPlan } from "../plan/plan.ts";
import { isArray } from "../values.ts";
import { addItem, Failure, isFailure, valueOf } from "../runtime/failure.ts";
import { tooDeep, wrongLength } from "../runtime/faults.ts";
import { traced } from "../runtime/origins.ts";
import { isBare, parse, type Walk } from "./walk.ts";

function refuseLength(
  input: unknown[],
  length: number,
  { minLength, parts, rest }: ArrayPlan,
): Failure {
  return wrongLength(input, length, minLength, rest ? Infinity : parts.length);
}

/** Parses an array or a tuple. A wrong length is its one fault. */
export function parseArray(
  input: unknown,
  run: Walk,
  room: number,
  plan: ArrayPlan,
): unknown {
  if (!isArray(input)) return new Failure(input);
  if (room === 0) return tooDeep(input, run.settings.maxDepth);
  const { parts, rest, minLength } = plan;
  // A tuple's absent items may have defaults, for as long as they leave no gap.
  let { length } = input;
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
      run.score++;
      continue;
    }
    const { score } = run;
    const result = parse(item, run, room - 1, node);
    if (i >= input.length && valueOf(result) === undefined) {
      if (i < minLength) return refuseLength(input, i, plan);
      break;
    }
    if (result !== item && isFailure(result)) {
      failure = addItem(failure, input, i, result, expectedBy(node));
      if (failure.count >= run.limit) break;
      run.score++;
      continue;
    }
    // A good item counts as one part, unless it may hold a whole tree.
    run.score = (node.recursive ? run.score : score) + 1;
    if (result !== item && !Object.is(result, item)) {
      (copy ??= input.slice())[i] = result;
    }
  }
  return failure ?? (copy ? traced(run, copy, input) : input);
}
