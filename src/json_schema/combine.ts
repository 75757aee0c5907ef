import type { JsonSchema } from "./options.ts";

/** A schema that nothing passes. */
export function nothing(): JsonSchema {
  return { not: {} };
}

/** A schema that asks for both. Keywords stand side by side where they can. */
export function both(schema: JsonSchema, more: JsonSchema): JsonSchema {
  if (!Object.keys(more).length) return schema;
  // Draft 7 ignores whatever stands beside a `$ref`.
  if ("$ref" in schema) return { allOf: [schema], ...more };
  const clashes = Object.keys(more).some((key) =>
    key in schema && schema[key] !== more[key] &&
    !(schema[key] === "number" && more[key] === "integer")
  );
  if (!clashes) return { ...schema, ...more };
  return { ...schema, allOf: [...schema.allOf as JsonSchema[] ?? [], more] };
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
