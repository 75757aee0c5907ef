import { closeness, indexOfBest } from "../issues/closest.ts";
import type { Plan, UnionPlan } from "../plan/plan.ts";
import { allowsEmpty, contradicts, isTag } from "../plan/shapes.ts";
import { fits } from "../guard/fits.ts";
import { resultsOf } from "../guard/run.ts";
import { passesNode } from "../guard/walk.ts";
import { type Conversion, convert } from "./convert.ts";

/** Whether a tag that no conversion can change rules the member out. */
function isHopeless(value: unknown, member: Plan): boolean {
  return !member.converters.length && contradicts(value, member) &&
    !member.parts.some((part) => isTag(part) && part.converts);
}

/** What the member that came closest made of the value. The issues are about that. */
function closestAttempt(
  value: unknown,
  attempts: [converted: unknown, member: Plan][],
  room: number,
  run: Conversion,
): unknown {
  const suitable = attempts.filter(([result, member]) => fits(result, member));
  if (!suitable.length) return value;
  if (suitable.length === 1) return suitable[0][0];
  const scores = suitable.map(([result, member]) =>
    closeness(result, member, room, run)
  );
  return suitable[indexOfBest(scores)][0];
}

/** Converts for the first member that passes after its conversions. */
export function convertUnion(
  value: unknown,
  plan: UnionPlan,
  room: number,
  run: Conversion,
): unknown {
  const { members } = plan;
  if (members.length === 1) return convert(value, members[0], room, run);

  // Enclosing members come back to the same objects, and nested unions to the same
  // primitives. Other primitives are not kept: equal ones must not share a result.
  const mayReturn = typeof value === "object" ||
    value !== undefined && members.some(({ type }) => type === "union");
  const known = mayReturn
    ? resultsOf(run.converted ??= {}, plan, room)
    : undefined;
  if (known?.has(value)) return known.get(value);

  const attempts: [unknown, Plan][] = [];
  for (const member of members) {
    if (isHopeless(value, member)) continue;
    const result = convert(value, member, room, run);
    if (run.deep) return value;
    if (!contradicts(result, member) && passesNode(result, member, room, run)) {
      known?.set(value, result);
      return result;
    }
    attempts.push([result, member]);
  }
  const result = allowsEmpty(value, plan)
    ? value
    : closestAttempt(value, attempts, room, run);
  known?.set(value, result);
  return result;
}
