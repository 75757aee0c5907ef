// Quick tests that spare most members of a union a closer look at an object.
import type { Plan } from "../plan/plan.ts";
import { isTag } from "../plan/routes.ts";
import { fits } from "../plan/shapes.ts";
import { writeOneOf } from "./leaves.ts";
import type { Program } from "./program.ts";
import { property } from "./syntax.ts";

/** How many of its fields a member is asked for before it is tried. */
const MAX_TELLTALES = 3;

/** Tests of a member's tags, but for the `settled` one. */
export function writeTags(
  plan: Plan,
  settled: string | undefined,
  program: Program,
): string[] {
  if (plan.type !== "object") return [];
  return plan.parts.flatMap((part, i) =>
    isTag(part) && plan.names[i] !== settled
      ? writeOneOf(part, property("value", plan.names[i]), program)
      : []
  );
}

/** For each member, tests that the fields are there which fewest others ask for. */
export function writeTelltales(route: Plan[]): string[][] {
  const required = route.map((plan) =>
    plan.type !== "object"
      ? []
      : plan.names.filter((_, i) =>
        !plan.parts[i].optional && !fits(undefined, plan.parts[i])
      )
  );
  const askers = new Map<string, number>();
  for (const name of required.flat()) {
    askers.set(name, (askers.get(name) ?? 0) + 1);
  }
  return required.map((names) =>
    names.filter((name) => askers.get(name)! < route.length)
      .sort((a, b) => askers.get(a)! - askers.get(b)!)
      .slice(0, MAX_TELLTALES)
      .map((name) => `${property("value", name)} !== undefined`)
  );
}
