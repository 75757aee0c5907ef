import { type Built, translate } from "./translate.ts";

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
    primitive: (type) => ({ type }),
    literal: (values) =>
      values.length > 1 ? { enum: values } : { const: values[0] },
    tuple: (items) => ({
      type: "array",
      items,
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
      inner.type && !split
        ? { ...inner, type: [inner.type, "null"] }
        : { anyOf: [{ type: "null" }, inner] },
    optional: (inner) => inner,
    recursive: define,
    large: split ? (object) => define(() => object) : undefined,
  });
  return { ...root, definitions };
}
