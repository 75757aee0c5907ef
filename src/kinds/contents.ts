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
import { withSource } from "../runtime/sources.ts";
import type { ParseState, PartParser } from "../types/parser.ts";

export const ANYTHING = { type: "unknown" };

/** The values within a container. Each function takes the position of one. */
export interface Contents {
  values: unknown[];
  parserAt(position: number): PartParser;
  /** Where an issue about the value stands, and what comes before its message. */
  keyAt(position: number): ChildFailure["key"];
  prefixAt?(position: number): ChildFailure["prefix"];
}

/** The data of each value, or the container's failure. If nothing changes, it gives `values`. */
export function parseContents(
  container: unknown,
  { values, parserAt, keyAt, prefixAt }: Contents,
  state: ParseState,
  depthLeft: number,
): unknown[] | Failure {
  let copy: unknown[] | undefined;
  let failure: Failure | undefined;
  for (let i = 0; i < values.length; i++) {
    const parser = parserAt(i);
    state.holder = container;
    state.key = keyAt(i);
    const result = parser.parse(values[i], state, depthLeft);
    state.score++;
    if (isFailure(result)) {
      failure = addChild(failure, container, {
        key: keyAt(i),
        prefix: prefixAt?.(i),
        failure: result,
        expected: parser.expected,
      });
      if (failure.count >= state.limit) break;
    } else if (!Object.is(result, values[i])) {
      (copy ??= values.slice())[i] = result;
    }
  }
  return failure ?? (copy ? withSource(state, copy, values) : values);
}

/** Whether a `Map` or a `Set` is also made from what JSON has in its place. */
export function takesJson({ parts: [outline] }: Plan): boolean {
  return outline.type === "union";
}

/** A container converts if it is made from JSON, or if `fromText` has given it converters. */
export function containerConversions(
  _: unknown,
  plan: Plan,
): Partial<Conversions> {
  return {
    convertsValue: takesJson(plan) || plan.parts[0].converters.length > 0,
  };
}
