import { expectedBy } from "../issues/expected.ts";
import type { Plan } from "../plan/plan.ts";
import { isFailure } from "../runtime/failure.ts";
import { refusal } from "../runtime/report.ts";
import { withinStack } from "../runtime/stack.ts";
import { startParse } from "../runtime/state.ts";
import type { ParseOptions, ParseResult } from "../types/schema.ts";
import { parse } from "./walk.ts";

/** Makes the `safeParse` that walks a prepared plan. */
export function parserOf(
  plan: Plan,
  { unknownKeys, maxIssues, message }: ParseOptions,
): (input: unknown) => ParseResult<unknown> {
  const { maxDepth } = plan;
  const settings = {
    maxIssues,
    maxDepth,
    strips: unknownKeys === "strip",
    isExact: unknownKeys === "reject",
  };
  function safeParse(
    input: unknown,
    depthLeft = maxDepth,
  ): ParseResult<unknown> {
    const data = parse(input, startParse(settings), depthLeft, plan);
    return isFailure(data)
      ? refusal(data, expectedBy(plan), maxIssues, message)
      : { success: true, data };
  }
  return (input) =>
    plan.recursive ? withinStack(safeParse, input, maxDepth) : safeParse(input);
}
