import { ValidationError } from "../issues/validation_error.ts";
import type { ParseResult, Schema } from "../types/schema.ts";
import { type Later, type Parts, partsOf } from "./parts.ts";

/** Makes the public schema that runs `later` on the data of `schema`, which is synchronous. */
export function assembleAsync(
  schema: Schema<unknown, unknown>,
  later: Later["run"],
): object {
  async function safeParse(
    input: unknown,
    context?: unknown,
  ): Promise<ParseResult<unknown>> {
    const result = schema.safeParse(input);
    return result.success ? await later(result.data, context) : result;
  }
  const parts: Parts = { ...partsOf(schema), later: { schema, run: later } };
  return {
    safeParse,
    async parse(input: unknown, context?: unknown) {
      const result = await safeParse(input, context);
      if (result.success === true) return result.data;
      throw new ValidationError(result.issues);
    },
    "~standard": {
      version: 1,
      vendor: "tiny-validator",
      async validate(input: unknown) {
        const result = await safeParse(input);
        return result.success === true
          ? { value: result.data }
          : { issues: result.issues };
      },
    },
    "~parts": parts,
    // A reader of descriptions takes this for a lazy node, as it does any schema.
    type: "lazy",
    get(): never {
      throw new TypeError(
        "Cannot use an asynchronous schema as a part: use refineAsync on the whole",
      );
    },
  };
}
