import { MAX_LISTED } from "../limits.ts";
import type { ArrayPlan, Plan } from "../plan/plan.ts";
import { leavesOf } from "../plan/shapes.ts";
import type { KnownConverter } from "../types/annotations.ts";
import type { RuleFault } from "../types/rule.ts";
import { isString } from "../values.ts";
import { typeOf } from "./facts.ts";
import type { Fault } from "./faults.ts";

/** The types and kinds whose words are not "a" and their name. */
const WORDS: Record<string, string> = {
  "undefined": "undefined",
  "null": "null",
  "array": "an array",
  "object": "an object",
  "variant": "an object",
  "record": "a plain object",
  "instance": "an instance of a class",
  "non-finite": "a non-finite number",
  "unknown": "a value",
};

function inWords(name: string): string {
  return WORDS[name] ?? `a ${name}`;
}

/** Keeps a list readable by counting what comes after its tenth entry. */
export function firstFew(list: string[]): string[] {
  return list.length > MAX_LISTED
    ? [...list.slice(0, MAX_LISTED), `${list.length - MAX_LISTED} more`]
    : list;
}

function quote(value: unknown): string {
  return isString(value) ? JSON.stringify(value) : String(value);
}

function either(choices: string[]): string {
  return firstFew([...new Set(choices)]).join(" or ") || "nothing";
}

/** All that would pass the node, or that its converters would make pass. */
function choicesOf(plan: Plan): string {
  const leaves = leavesOf(plan);
  const choices = leaves.flatMap((leaf) => {
    if (leaf.type === "literal") return leaf.values.map(quote);
    if (leaf.type === "instance") return `an instance of ${leaf.of.name}`;
    return leaf.type === "null" ? [] : inWords(leaf.type);
  });
  const texts = [plan, ...leaves]
    .flatMap(({ converters }) => converters as KnownConverter<unknown>[])
    .flatMap(({ takes }) => takes?.text ?? []);
  return either([...choices, ...plan.nullable ? ["null"] : [], ...texts]);
}

function lengthOf({ minLength, parts, rest }: ArrayPlan): string {
  if (rest) return `${minLength} or more`;
  return minLength < parts.length
    ? `${minLength} to ${parts.length}`
    : `${minLength}`;
}

/** Reads whatever a rule gave in place of `true`. */
function ruleMessage(result: unknown): string {
  if ((result as Promise<unknown> | undefined)?.then) {
    return "a rule gave a promise, but rules are synchronous";
  }
  return (isString(result) ? result : (result as RuleFault)?.message) ||
    "expected a value that passes its rule";
}

/** "expected a string or null, got a number", for example. */
export function messageOf(fault: Fault): string {
  const got = inWords(typeOf(fault.value));
  switch (fault.code) {
    case "invalid_type":
    case "invalid_value":
      return `expected ${choicesOf(fault.plan)}, got ${got}`;
    case "missing_key":
      return `expected ${choicesOf(fault.plan)}, got nothing`;
    case "invalid_tag":
      return `expected ${either(fault.plan.names.map(quote))}, got ${got}`;
    case "invalid_length":
      return `expected an array of length ${lengthOf(fault.plan)}, got length ${
        (fault.value as unknown[]).length
      }`;
    case "unknown_key":
      return "expected no such key";
    case "too_deep":
      return `expected at most ${fault.limit} levels of nesting, got more or a cycle`;
    case "failed_rule":
      return ruleMessage(fault.result);
  }
}
