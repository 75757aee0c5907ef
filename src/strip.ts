import type { Plan, Run } from "./plan/plan.ts";
import { candidates, caseOf } from "./plan/shapes.ts";
import { has, isArray, isObject, type Keyed } from "./values.ts";
import { passes } from "./walk/primitive_checks.ts";

/** False only if no value that passes the node can hold an unknown key. */
export const mayStrip = (plan: Plan): boolean =>
  plan.type === "object" || plan.recursive || plan.items.some(mayStrip);

/** Needs no search for as long as the keys come in description order. */
const hasUnknownKey = (input: Keyed, plan: Plan): boolean => {
  let i = 0;
  for (const key in input) {
    while (i < plan.items.length && key !== plan.keys[i]) i++;
    if (
      i++ >= plan.items.length && !plan.keys.includes(key)
    ) return true;
  }
  return false;
};

/** A shallow copy without unknown keys. `__proto__` stays an ordinary key. */
const copyOf = (input: Keyed, plan: Plan): Keyed =>
  plan.type === "object"
    ? Object.fromEntries(
      plan.keys.filter((key) => has(input, key)).map((
        key,
      ) => [key, input[key]]),
    )
    : isArray(input)
    ? input.slice() as unknown as Keyed
    : { ...input };

/**
 * For a value that is known to pass: `true` if it holds no unknown key, or else
 * a copy without them. The copy shares every part that needs no change.
 */
export const strip = (
  value: unknown,
  plan: Plan,
  room: number,
  run: Run,
): true | Keyed => {
  if (!isObject(value) && !isArray(value) || !mayStrip(plan)) {
    return true;
  }
  const input = value as Keyed;

  if (plan.type === "variant") {
    return strip(input, caseOf(input, plan)!, room, run);
  }
  if (plan.type === "union") {
    // Some member passes, so the last candidate needs no check.
    const members = candidates(input, plan);
    const member = members.find((member, i) =>
      i === members.length - 1 || passes(input, member, room, run)
    );
    return strip(input, member!, room, run);
  }

  const keys = plan.type === "object"
    ? plan.keys
    : plan.type === "record" && Object.keys(input);
  let copy = plan.type === "object" && hasUnknownKey(input, plan) &&
    copyOf(input, plan);
  for (let i = 0; i < (keys || value as unknown[]).length; i++) {
    const key = keys ? keys[i] : i;
    const item = plan.items[i] ?? plan.items[0];
    if (!mayStrip(item) || plan.own && !has(input, key as string)) continue;
    const result = strip(input[key], item, room - 1, run);
    if (result !== true) (copy ||= copyOf(input, plan))[key] = result;
  }
  return copy || true;
};
