import { ValidationError } from "../issues/validation_error.ts";
import type { ParseResult, Schema } from "../types/schema.ts";
import type { Keyed } from "../values.ts";
import { type Parts, sourceOfPart } from "./parts.ts";

/** Makes the public schema of an engine's guard and parser. */
export function assemble<T, Input>(
  is: (input: unknown) => boolean,
  safeParse: (input: unknown) => ParseResult<unknown>,
  parts: Parts,
): Schema<T, Input> {
  const schema: Schema<unknown> & Keyed = {
    is: is as Schema<unknown>["is"],
    safeParse,
    parse(input) {
      const result = safeParse(input);
      if (result.success === true) return result.data;
      throw new ValidationError(result.issues);
    },
    "~standard": {
      version: 1,
      vendor: "tiny-validator",
      validate(input) {
        const result = safeParse(input);
        return result.success === true
          ? { value: result.data }
          : { issues: result.issues };
      },
    },
    "~parts": parts,
    // With these, a schema is a lazy node wherever a description is read.
    type: "lazy",
    get: () => sourceOfPart(parts),
  };
  return schema as Schema<unknown> as Schema<T, Input>;
}
