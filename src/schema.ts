import { report } from "./issues/report.ts";
import { ValidationError } from "./issues/validation_error.ts";
import { exactly } from "./plan/exact.ts";
import type { PlannedSchema } from "./plan/of_schema.ts";
import type { Engine } from "./plan/plan.ts";
import { planOf } from "./plan/read.ts";
import { strip } from "./strip.ts";
import type { Description } from "./types/description.ts";
import type { ParseResult, Schema, SchemaOptions } from "./types/schema.ts";
import { walk } from "./walk/walk.ts";

export const walkEngine: Engine = (plan, strips) => (input) =>
  walk(input, plan) &&
  (!strips ||
    strip(input, plan, -1, {}));

export const createSchema = <T>(
  engine: Engine,
  description: unknown,
  { unknownKeys = "strip", maxIssues = 100 }: SchemaOptions = {},
): PlannedSchema<T> => {
  if (!["strip", "keep", "reject"].includes(unknownKeys)) {
    throw new TypeError(
      'Invalid unknownKeys: expected "strip", "keep" or "reject"',
    );
  }
  if (!(maxIssues >= 1)) {
    throw new TypeError("Invalid maxIssues: expected 1 or more");
  }

  const plan = unknownKeys === "reject"
    ? exactly(planOf(description))
    : planOf(description);
  const is = engine(plan, false);
  const check = unknownKeys === "strip" ? engine(plan, true) : is;
  const safeParse = (input: unknown): ParseResult<T> => {
    const result = check(input);
    return result
      ? { success: true, data: (result === true ? input : result) as T }
      : { success: false, issues: report(input, plan, maxIssues) };
  };

  return {
    is: is as Schema<T>["is"],
    safeParse,
    parse: (input) => {
      const result = safeParse(input);
      if (result.success) return result.data;
      throw new ValidationError(result.issues);
    },
    "~standard": {
      version: 1,
      vendor: "tiny-validator",
      validate: (input) => {
        const result = safeParse(input);
        return result.success
          ? { value: result.data }
          : { issues: result.issues };
      },
    },
    "~plan": plan,
  };
};

/**
 * Makes a schema that walks the description. It never generates code.
 *
 * @example
 * ```ts
 * import { schema } from "@scope/tiny-validator";
 *
 * const user = schema<{ name: string }>({ name: { type: "string" } });
 *
 * const result = user.safeParse({ name: 7 });
 * if (!result.success) console.log(result.issues[0].message);
 * ```
 *
 * @throws {TypeError} If the description or an option is malformed.
 */
export const schema = <T>(
  description: Description<T>,
  options?: SchemaOptions,
): Schema<T> => createSchema(walkEngine, description, options);
