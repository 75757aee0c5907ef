import type { Schema } from "../types/schema.ts";
import type { Plan } from "./plan.ts";

/** A schema as the adapters see it. */
export interface PlannedSchema<T> extends Schema<T> {
  readonly "~plan": Plan;
}

/** The plan that a schema runs, with its `unknownKeys` applied. */
export function planOfSchema(schema: Schema<unknown>): Plan {
  const plan = (schema as PlannedSchema<unknown> | undefined)?.["~plan"];
  if (plan) return plan;
  throw new TypeError(
    "Cannot use the value as a schema: it did not come from schema() or compile()",
  );
}
