// Pieces of source text. Nothing of a description gets into generated code but
// through `quote`, or as a key that is an identifier.
import { hasText, isIdentifier } from "../values.ts";

/** A primitive as source text, or nothing if `===` could not find it by that. */
export function quote(value: unknown): string | undefined {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (Object.is(value, -0)) return "-0";
  return hasText(value) ? String(value) : undefined;
}

export function property(object: string, key: string): string {
  return isIdentifier(key) ? `${object}.${key}` : `${object}[${quote(key)}]`;
}

export function anyOf(tests: string[]): string {
  return tests.length > 1 ? `(${tests.join(" || ")})` : tests[0] ?? "false";
}

export function demand(test: string): string {
  return `if (!(${test})) return false;`;
}

export const IS_OBJECT =
  'typeof value === "object" && value !== null && !Array.isArray(value)';
