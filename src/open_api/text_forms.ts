import { toBigInt } from "../converters/scalars.ts";
import { toDate } from "../converters/to_date.ts";
import type { JsonSchema } from "../json_schema/options.ts";
import type { Plan } from "../plan/plan.ts";

/** How a form or a query sends a type that JSON lacks. `fromText` reads it with no converter. */
export function textFormsOf(plan: Plan): JsonSchema[] {
  if (plan.type === "bigint") return [toBigInt.takes!.json!];
  if (plan.type !== "instance") return [];
  if (plan.of === Date) return [toDate.takes!.json!];
  const isFile = plan.of === Blob || plan.of.prototype instanceof Blob;
  return isFile
    ? [{
      type: "string",
      format: "binary",
      contentMediaType: "application/octet-stream",
    }]
    : [];
}
