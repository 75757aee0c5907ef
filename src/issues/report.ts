import type { Plan } from "../plan/plan.ts";
import type { Issue, Translate } from "../types/issue.ts";
import { startRun } from "../guard/run.ts";
import { closestMember } from "./closest.ts";
import { factsOf } from "./facts.ts";
import type { Finding, Trail } from "./faults.ts";
import { Inspection } from "./inspect.ts";
import { messageOf } from "./messages.ts";

/** The faults of an input that a guard has refused: at least one, at most `limit`. */
export function findFaults(
  value: unknown,
  plan: Plan,
  limit: number,
  trail: Trail | undefined,
): Finding[] {
  const run = startRun();
  const inspection = new Inspection(
    run,
    limit,
    (value, members, room) => closestMember(value, members, room, run),
  );
  inspection.trail = trail;
  inspection.visit(value, plan, plan.maxDepth);

  if (run.deep) {
    const limit = plan.maxDepth;
    return [{ fault: { code: "too_deep", value, limit }, path: [] }];
  }
  // Nothing is found where a rule refuses a value once and then lets it pass.
  return inspection.findings.length
    ? inspection.findings
    : [{ fault: { code: "failed_rule", value }, path: [] }];
}

/** Puts a fault into words: our own, or those of the option `message`. */
export function toIssue(
  { fault, path }: Finding,
  translate: Translate | undefined,
): Issue {
  const message = (fault.isKey ? "invalid key: " : "") + messageOf(fault);
  const issue = { code: fault.code, path, message };
  issue.message = translate?.(issue, factsOf(fault)) ?? message;
  return issue;
}
