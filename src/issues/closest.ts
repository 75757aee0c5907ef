import { MAX_PROBED } from "../limits.ts";
import type { Plan } from "../plan/plan.ts";
import type { Run } from "../guard/run.ts";
import { type Choose, Inspection } from "./inspect.ts";

/** A matching literal is probably a tag, so it outweighs several faults. */
const LITERAL_WEIGHT = 10;

/**
 * How close a value comes to passing a node: the parts that it has, less its
 * faults. A failing union further down counts as one fault, so time stays linear.
 */
export function closeness(
  value: unknown,
  plan: Plan,
  room: number,
  run: Run,
  scores = new Map<Plan, number>(),
): number {
  if (scores.has(plan)) return scores.get(plan)!;
  const choose: Choose = (value, members, room, path) =>
    path.length ? undefined : closestMember(value, members, room, run, scores);
  const probe = new Inspection(run, MAX_PROBED, choose);
  probe.visit(value, plan, room);
  const score = probe.parts + probe.literals * LITERAL_WEIGHT -
    probe.findings.length;
  scores.set(plan, score);
  return score;
}

/** The position of the first of the highest scores. */
export function indexOfBest(scores: number[]): number {
  return scores.indexOf(scores.reduce((a, b) => Math.max(a, b), -Infinity));
}

/** The member of a union that a value comes closest to passing. */
export function closestMember(
  value: unknown,
  members: Plan[],
  room: number,
  run: Run,
  scores = new Map<Plan, number>(),
): Plan {
  return members[
    indexOfBest(
      members.map((member) => closeness(value, member, room, run, scores)),
    )
  ];
}
