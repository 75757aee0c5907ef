import type { Plan } from "../plan/plan.ts";
import { metaOf } from "../plan/written.ts";
import { isArrayOrPlain } from "../values.ts";
import type { JsonSchema } from "./options.ts";

export function isJsonPrimitive(value: unknown): boolean {
  return value === null || typeof value === "string" ||
    typeof value === "boolean" || Number.isFinite(value);
}

export function isJson(value: unknown): boolean {
  return isArrayOrPlain(value)
    ? Object.values(value).every(isJson)
    : isJsonPrimitive(value);
}

/** A node's `meta` and `default` as keywords, less any value that is not JSON. */
export function annotationsOf(plan: Plan): JsonSchema {
  const { title, description, deprecated, examples } = metaOf(plan) ?? {};
  const shown = examples?.filter(isJson);
  const keywords = {
    title,
    description,
    deprecated,
    examples: shown?.length ? shown : undefined,
    default: plan.default,
  };
  return structuredClone(
    Object.fromEntries(
      Object.entries(keywords).filter(([, value]) => isJson(value)),
    ),
  );
}
