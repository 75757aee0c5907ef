// What the custom kinds of container share. The first part of each checks the container
// without its contents, and the further parts describe those.
import type { Conversions } from "../plan/conversions.ts";
import type { Plan } from "../plan/plan.ts";
import {
  addChild,
  type ChildFailure,
  type Failure,
  isFailure,
} from "../runtime/failure.ts";
import type { ParseState, PartParser } from "../types/parser.ts";

export const ANYTHING = { type: "unknown" };

/** One value within a container, and where an issue about it stands. */
export interface Contained extends Pick<ChildFailure, "key" | "prefix"> {
  value: unknown;
  parser: PartParser;
}

/** The data of each content, or the container's failure. */
export function parseContents(
  container: unknown,
  contents: Contained[],
  state: ParseState,
  depthLeft: number,
): unknown[] | Failure {
  const results: unknown[] = [];
  let failure: Failure | undefined;
  for (const { value, parser, key, prefix } of contents) {
    state.holder = container;
    state.key = key;
    const result = parser.parse(value, state, depthLeft);
    results.push(result);
    state.score++;
    if (!isFailure(result)) continue;
    const child = { key, prefix, failure: result, expected: parser.expected };
    failure = addChild(failure, container, child);
    if (failure.count >= state.limit) break;
  }
  return failure ?? results;
}

export function isUnchanged(
  contents: Contained[],
  results: unknown[],
): boolean {
  return contents.every(({ value }, i) => Object.is(value, results[i]));
}

/** A container converts if it is made from JSON, or if `fromText` has given it converters. */
export function containerConversions(
  { json }: { json?: boolean; type: string },
  { parts: [outline] }: Plan,
): Partial<Conversions> {
  return { convertsValue: json || outline.converters.length > 0 };
}
