import { expectedBy } from "../issues/expected.ts";
import type { Plan } from "../plan/plan.ts";
import { isFailure } from "../runtime/failure.ts";
import { refusal } from "../runtime/report.ts";
import { startRun } from "../runtime/run.ts";
import type { ParseOptions, ParseResult } from "../types/schema.ts";
import { parse } from "./walk.ts";

/** Makes the `safeParse` that walks a prepared plan. */
export function parserOf(
  plan: Plan,
  { unknownKeys, maxIssues, message }: ParseOptions,
): (input: unknown) => ParseResult<unknown> {
  const { maxDepth } = plan;
  const settings = { maxIssues, maxDepth, strips: unknownKeys === "strip" };
  return (input) => {
    const data = parse(input, startRun(settings), maxDepth, plan);
    return isFailure(data)
      ? refusal(data, expectedBy(plan), maxIssues, message)
      : { success: true, data };
  };
}
