import { MAX_LISTED } from "../limits.ts";
import type { Plan } from "../plan/plan.ts";
import { SHAPES } from "../plan/shapes.ts";
import type { RuleFault } from "../types/rule.ts";
import { isArray, isObject, isPlain } from "../values.ts";
import { isString } from "../walk/primitive_checks.ts";

/** Keeps a list readable by counting what comes after its tenth entry. */
export const firstFew = (list: string[]): string[] =>
  list.length > MAX_LISTED
    ? [...list.slice(0, MAX_LISTED), list.length - MAX_LISTED + " more"]
    : list;

const quote = (value: unknown): string =>
  isString(value) ? JSON.stringify(value) : String(value);

/** All that would pass the node, in words. */
// deno-fmt-ignore
const choices = (plan: Plan): string[] | string =>
  plan.type === "union" ? plan.items.flatMap(choices)
  : plan.type === "literal" ? plan.keys.map(quote)
  : plan.type === "instance" ? "an instance of " + plan.of.name
  : plan.type === "record" ? "a plain object"
  : plan.type === "unknown" ? "a value"
  : plan.type === "null" ? [] // It is nullable, which `expected` says.
  : SHAPES[plan.type] === isArray ? "an array"
  : SHAPES[plan.type] ? "an object"
  : "a " + plan.type;

/** "expected a string or null, got a number", for example. */
export const expected = (plan: Plan, got: string): string => {
  const all = new Set([choices(plan), plan.nullable ? "null" : []].flat());
  return `expected ${firstFew([...all]).join(" or ") || "nothing"}, got ${got}`;
};

/** Names a value's type, and never the value, which may be a secret. */
// deno-fmt-ignore
export const typeName = (value: unknown): string =>
  value === undefined || value === null ? String(value)
  : isArray(value) ? "an array"
  : isPlain(value) ? "an object"
  : isObject(value) ? "an instance of a class"
  : typeof value === "number" && !Number.isFinite(value) ? "a non-finite number"
  : "a " + typeof value;

/** Reads whatever a rule gave in place of `true`. */
export const ruleMessage = (result?: unknown): string =>
  (result as Promise<unknown>)?.then
    ? "a rule gave a promise, but rules are synchronous"
    : (isString(result) ? result : (result as RuleFault)?.message) ||
      "expected a value that passes its rule";
