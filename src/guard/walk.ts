import { CHEAP_VISITS } from "../limits.ts";
import type { ArrayPlan, CustomPlan, ObjectPlan, Plan } from "../plan/plan.ts";
import { allowsEmpty } from "../plan/shapes.ts";
import { resultsOf } from "../unions/memo.ts";
import { isObject } from "../values.ts";
import { passesArray } from "./array_length_checks.ts";
import { passesObject, passesRecord } from "./object_recursion.ts";
import { passesPrimitive } from "./primitive_checks.ts";
import { enter, type GuardState } from "./state.ts";
import { passesUnion } from "./unions.ts";

/** A node of a custom kind counts as one level of depth. */
function passesCustom(
  value: unknown,
  plan: CustomPlan,
  depthLeft: number,
  state: GuardState,
): boolean {
  return enter(depthLeft--, state) && plan.kind.passes!(
    plan.description,
    value,
    plan.parts.map((part) => (value) => passes(value, part, depthLeft, state)),
    state,
  );
}

/** Checks a value by a node's kind, and then by its rules. The caller has handled its flags. */
export function passesNode(
  value: unknown,
  plan: Plan,
  depthLeft: number,
  state: GuardState,
): boolean {
  let passed = state.memo?.[depthLeft]?.get(plan)?.get(value);
  if (passed !== undefined) return passed;
  const start = state.visitCount++;
  switch (plan.type) {
    case "object":
      passed = passesObject(value, plan, depthLeft, state);
      break;
    case "array":
      passed = passesArray(value, plan, depthLeft, state);
      break;
    case "union":
    case "lazy":
      passed = passesUnion(value, plan, depthLeft, state);
      break;
    case "variant": {
      const selected = isObject(value) &&
        plan.parts[plan.names.indexOf(value[plan.key] as string)];
      passed = !!selected && passes(value, selected, depthLeft, state);
      break;
    }
    case "record":
      passed = passesRecord(value, plan, depthLeft, state);
      break;
    default:
      // The casts are for projects that check this source without `strictNullChecks`.
      passed = plan.kind
        ? passesCustom(value, plan as CustomPlan, depthLeft, state)
        : passesPrimitive(value, plan as Exclude<typeof plan, CustomPlan>);
  }
  for (let i = 0; passed && i < plan.rules.length; i++) {
    const rule = plan.rules[i];
    // Under recursion, a rule such as `unique` caches its work in `this`. A plain call is quicker.
    passed = (plan.recursive ? rule.call(state, value) : rule(value)) === true;
  }
  if (state.visitCount - start > CHEAP_VISITS && (state.memo || !passed)) {
    resultsOf(state, depthLeft, plan).set(value, passed);
  }
  return passed;
}

/**
 * Checks a value against any node, with short cuts for the usual ones. V8 inlines
 * this in the loop over a value's parts, so strings and numbers cost no call.
 */
export function passes(
  value: unknown,
  plan: Plan,
  depthLeft: number,
  state: GuardState,
): boolean {
  const type = plan.bareType;
  if (type === "string" && typeof value === "string") return true;
  if (type === "number" && Number.isFinite(value)) return true;
  if (type === "boolean" && typeof value === "boolean") return true;
  if (allowsEmpty(value, plan)) return true;
  if (type === "object" && !state.memo) {
    return passesObject(value, plan.target as ObjectPlan, depthLeft, state);
  }
  if (type === "array" && !state.memo) {
    return passesArray(value, plan.target as ArrayPlan, depthLeft, state);
  }
  return passesNode(value, plan.target, depthLeft, state);
}

/** Checks a whole input by walking its plan. */
export function walk(input: unknown, plan: Plan): boolean {
  const state = {
    deep: false,
    visitCount: 0,
    memo: undefined,
    "~cache": undefined,
  };
  return passes(input, plan, plan.maxDepth, state);
}
