// Quick tests that spare most members of a union a closer look at an object.
import { isTag, type Plan } from "../plan/plan.ts";
import { distinguishingKeys } from "../unions/overlap.ts";
import type { Program } from "./program.ts";
import { property } from "./syntax.ts";
import { writeFits } from "./value_tests.ts";

/** Tests of a member's tags, but for the `settled` one. */
export function writeTags(
  plan: Plan,
  settled: string | undefined,
  program: Program,
): string[] {
  if (plan.type !== "object") return [];
  return plan.parts.flatMap((part, i) =>
    isTag(part) && plan.names[i] !== settled
      ? writeFits(part, property("value", plan.names[i]), program)
      : []
  );
}

/** For each member, tests that its distinguishing keys are there. */
export function writeKeyTests(members: Plan[]): string[][] {
  return distinguishingKeys(members).map((names) =>
    names.map((name) => `${property("value", name)} !== undefined`)
  );
}
