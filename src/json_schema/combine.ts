import type { JsonSchema } from "./options.ts";

/** A schema that nothing passes. */
export function nothing(): JsonSchema {
  return { not: {} };
}

/** Of two bounds, the one that implies the other. */
const TIGHTER: Record<string, ((a: number, b: number) => number) | undefined> =
  {
    minimum: Math.max,
    exclusiveMinimum: Math.max,
    minLength: Math.max,
    minItems: Math.max,
    maximum: Math.min,
    exclusiveMaximum: Math.min,
    maxLength: Math.min,
    maxItems: Math.min,
  };

/** In OpenAPI 3.0 the second of each is a flag of the first. */
const FLAGGED = [["minimum", "exclusiveMinimum"], [
  "maximum",
  "exclusiveMaximum",
]];

/** The one value of a keyword that asks for both, if there is one. */
function join(key: string, a: unknown, b: unknown): unknown {
  if (a === undefined || JSON.stringify(a) === JSON.stringify(b)) return b;
  if (key === "type") {
    return b === "integer" && [a].flat().includes("number") ? b : undefined;
  }
  if (key !== "multipleOf") return TIGHTER[key]?.(a as number, b as number);
  const [small, large] = [a as number, b as number].sort((x, y) => x - y);
  return Number.isInteger(small) && large % small === 0 ? large : undefined;
}

/** A schema that asks for both. It has `allOf` only if it must, since some readers refuse that. */
export function both(schema: JsonSchema, more: JsonSchema): JsonSchema {
  if (!Object.keys(more).length) return schema;
  // Draft 7 ignores whatever stands beside a `$ref`.
  if ("$ref" in schema) return { allOf: [schema], ...more };
  const joined = { ...schema };
  for (const [key, value] of Object.entries(more)) {
    joined[key] = join(key, schema[key], value);
  }
  if (Object.values(joined).includes(undefined)) {
    return { ...schema, allOf: [...schema.allOf as JsonSchema[] ?? [], more] };
  }
  for (const [bound, flag] of FLAGGED) {
    const isKept = [schema, more].some((one) =>
      one[flag] && one[bound] === joined[bound]
    );
    if (joined[flag] === true && !isKept) delete joined[flag];
  }
  return joined;
}

/** A schema that asks for any one of `members`. */
export function anyOf(members: JsonSchema[]): JsonSchema {
  return members.length > 1 ? { anyOf: members } : members[0] ?? nothing();
}

/** The same schema, but `null` passes too. */
export function orNull(schema: JsonSchema): JsonSchema {
  if (schema.type === "null" || !Object.keys(schema).length) return schema;
  // All other keywords that we write leave `null` alone.
  if (
    typeof schema.type === "string" &&
    !["allOf", "anyOf", "enum", "const"].some((key) => key in schema)
  ) {
    return { ...schema, type: [schema.type, "null"] };
  }
  const members =
    Object.keys(schema).length === 1 && schema.anyOf as JsonSchema[] ||
    [schema];
  return members.some(({ type }) => type === "null")
    ? schema
    : { anyOf: [...members, { type: "null" }] };
}
