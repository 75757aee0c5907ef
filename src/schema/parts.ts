import { MAX_ISSUES } from "../limits.ts";
import type { ParseResult, Schema, SchemaOptions } from "../types/schema.ts";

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
  /** What it does asynchronously, if it came from `refineAsync`. */
  later?: Later | undefined;
}

/**
 * The two halves of an asynchronous schema.
 *
 * @internal
 */
export interface Later {
  schema: Schema<unknown, unknown>;
  /** Runs the rules on the data of that schema. */
  run(data: unknown, context: unknown): Promise<ParseResult<unknown>>;
}

/** The description of a schema that is a part of another. Its options would be lost there. */
export function sourceOfPart({ source, options = {}, blank }: Parts): unknown {
  const { unknownKeys = "strip", maxIssues = MAX_ISSUES, message } = options;
  if (
    unknownKeys === "strip" && maxIssues === MAX_ISSUES && !message && !blank
  ) return source();
  throw new TypeError(
    "Cannot use a schema with options, or from fromText, as a part: give those to the whole",
  );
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
