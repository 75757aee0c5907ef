import { CHEAP_VISITS } from "../limits.ts";
import type { UnionPlan, VariantPlan } from "../plan/plan.ts";
import { routeFor } from "../plan/routes.ts";
import { caseOf, contradicts } from "../plan/shapes.ts";
import { isObject } from "../values.ts";
import { resultsOf, type Run } from "./run.ts";
import { passes } from "./walk.ts";

export function passesVariant(
  input: unknown,
  plan: VariantPlan,
  room: number,
  run: Run,
): boolean {
  const selected = isObject(input) && caseOf(input, plan);
  return !!selected && passes(input, selected, room, run);
}

/**
 * Tries the members in order. Each may enter the same parts of the value, which
 * under nested unions would take exponential time, so costly verdicts are kept.
 */
export function passesUnion(
  value: unknown,
  plan: UnionPlan,
  room: number,
  run: Run,
): boolean {
  const known = run.verdicts?.[room]?.get(plan)?.get(value);
  if (known !== undefined) return known;

  const before = run.unions++;
  let passed = false;
  const route = routeFor(value, plan);
  for (let i = 0; i < route.length && !passed; i++) {
    passed = !contradicts(value, route[i]) &&
      passes(value, route[i], room, run);
    if (run.deep) return false;
  }
  if (run.unions - before > CHEAP_VISITS) {
    resultsOf(run.verdicts ??= {}, plan, room).set(value, passed);
  }
  return passed;
}
