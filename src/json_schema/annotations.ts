import type { Plan } from "../plan/plan.ts";
import { metaOf } from "../plan/written.ts";
import { isArrayOrPlain, isJsonPrimitive } from "../values.ts";
import type { JsonSchema } from "./options.ts";

export function isJson(value: unknown): boolean {
  return isArrayOrPlain(value)
    ? Object.values(value).every(isJson)
    : isJsonPrimitive(value);
}

/** A node's `meta` and `default` as keywords, less what is not JSON or is that of `original`. */
export function annotationsOf(plan: Plan, original?: Plan): JsonSchema {
  const isOwn = !original || metaOf(plan) !== metaOf(original);
  const { title, description, deprecated, examples } = isOwn && metaOf(plan) ||
    {};
  const shown = examples?.filter(isJson);
  const keywords = {
    title,
    description,
    deprecated,
    examples: shown?.length ? shown : undefined,
    default: plan.default === original?.default ? undefined : plan.default,
  };
  return structuredClone(
    Object.fromEntries(
      Object.entries(keywords).filter(([, value]) => isJson(value)),
    ),
  );
}
