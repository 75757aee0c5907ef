import type { SchemaOptions } from "../types/schema.ts";

/**
 * What a schema was made of, for the functions that make something else of it.
 *
 * @internal
 */
export interface Parts {
  /** Gives the description. A precompiled schema has no other use for that. */
  source: () => unknown;
  options?: SchemaOptions | undefined;
  /** How it reads a blank string, if it came from `fromText`. */
  blank?: "keep" | "absent" | undefined;
}

/** What a value is made of, if it is one of our schemas. */
export function findParts(value: unknown): Parts | undefined {
  return (value as { "~parts"?: Parts } | undefined)?.["~parts"];
}

export function partsOf(schema: unknown): Parts {
  const parts = findParts(schema);
  if (parts) return parts;
  throw new TypeError(
    "Cannot use the value as a schema: it did not come from schema() or compile()",
  );
}

/** A schema's description, or any other value as it is. */
export function descriptionOf(value: unknown): unknown {
  return findParts(value)?.source() ?? value;
}
