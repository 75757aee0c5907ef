// A transform has one schema for what it takes, and another for what it gives.
import { planForSchema } from "../plan/for_schema.ts";
import type { Purpose } from "../plan/kind.ts";
import type { Plan } from "../plan/plan.ts";
import { prepare } from "../plan/prepare.ts";
import { descriptionOf, findParts } from "../schema/parts.ts";
import type { Side } from "../types/infer.ts";

/** Whether this is a schema that refuses unknown keys. */
export function isExact(given: unknown): boolean {
  return findParts(given)?.options?.unknownKeys === "reject";
}

/** The plan of a description or a schema, for one side. */
export function planFor(
  given: unknown,
  io: Side,
  { unknownKeys = isExact(given) ? "reject" : "strip", isText }: Purpose = {},
): Plan {
  return prepare(
    planForSchema(descriptionOf(given), { side: io, unknownKeys, isText }),
  );
}
