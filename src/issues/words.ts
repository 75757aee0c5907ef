import { MAX_LISTED } from "../limits.ts";
import type { TypeName } from "../types/issue.ts";
import { isArray, isObject, isPlain } from "../values.ts";

/** The types whose words are not "a" and their name. */
const WORDS: Record<string, string> = {
  "undefined": "undefined",
  "null": "null",
  "array": "an array",
  "object": "an object",
  "instance": "an instance of a class",
  "non-finite": "a non-finite number",
};

export function inWords(type: string): string {
  return WORDS[type] ?? `a ${type}`;
}

/** Names a value's type, and never the value, which may be a secret. */
export function typeOf(value: unknown): TypeName {
  if (value === null) return "null";
  if (isArray(value)) return "array";
  if (isObject(value)) return isPlain(value) ? "object" : "instance";
  if (typeof value === "number" && !Number.isFinite(value)) return "non-finite";
  return typeof value;
}

/** Keeps a list readable by counting what comes after its tenth entry. */
export function firstFew(list: string[]): string[] {
  return list.length > MAX_LISTED
    ? [...list.slice(0, MAX_LISTED), `${list.length - MAX_LISTED} more`]
    : list;
}

/** Joins what a message lists as acceptable, each once. */
export function either(choices: string[]): string {
  return firstFew([...new Set(choices)]).join(" or ") || "nothing";
}
