import { type Built, translate } from "./translate.ts";

function keywordsFor(limit: unknown, type: string): Record<string, object> {
  return {
    uuid: { format: "uuid" },
    email: { format: "email" },
    uri: { format: "uri" },
    dateTime: { format: "date-time" },
    integer: { type: "integer" },
    min: { minimum: limit },
    max: { maximum: limit },
    multipleOf: { multipleOf: limit },
    minLength: { [type === "array" ? "minItems" : "minLength"]: limit },
    maxLength: { [type === "array" ? "maxItems" : "maxLength"]: limit },
  };
}

/**
 * A draft-07 schema for Ajv and TypeBox. `split` puts each large object behind
 * a `$ref`, which gives it a function of its own.
 */
export function jsonSchema(description: unknown, split = false): Built {
  const definitions: Record<string, Built> = {};
  const define = (build: (reference: Built) => Built) => {
    const name = `part${Object.keys(definitions).length}`;
    const reference = { $ref: `#/definitions/${name}` };
    definitions[name] = {};
    definitions[name] = build(reference);
    return reference;
  };
  const root = translate(description, {
    primitive: (type) => type === "unknown" ? {} : { type },
    literal: (values) =>
      values.length > 1 ? { enum: values } : { const: values[0] },
    tuple: (items) => ({
      type: "array",
      ...items.length > 0 && { items },
      minItems: items.length,
      maxItems: items.length,
    }),
    array: (items) => ({ type: "array", items }),
    object: (properties, optionalKeys) => ({
      type: "object",
      properties,
      required: Object.keys(properties).filter((key) =>
        !optionalKeys.includes(key)
      ),
    }),
    record: (additionalProperties) => ({
      type: "object",
      additionalProperties,
    }),
    variant: (propertyName, cases) =>
      split
        ? { type: "object", discriminator: { propertyName }, oneOf: cases }
        : { anyOf: cases },
    union: (anyOf) => ({ anyOf }),
    nullable: (inner) =>
      typeof inner.type === "string" && !split
        ? { ...inner, type: [inner.type, "null"] }
        : { anyOf: [{ type: "null" }, inner] },
    optional: (inner) => inner,
    recursive: define,
    rule: (inner, { rule, limit }, type) => ({
      ...inner,
      ...keywordsFor(limit, type)[rule],
    }),
    large: split ? (object) => define(() => object) : undefined,
  });
  return root && { ...root, definitions };
}
