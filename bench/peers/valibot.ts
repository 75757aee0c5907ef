import * as v from "valibot";
import { type Built, translate } from "./translate.ts";

export function valibotSchema(description: unknown): Built {
  return translate(description, {
    primitive: (name) => v[name](),
    literal: (values) =>
      values.length > 1 ? v.picklist(values) : v.literal(values[0]),
    tuple: (items) => v.strictTuple(items),
    array: (item) => v.array(item),
    object: (fields) => v.object(fields),
    record: (value) => v.record(v.string(), value),
    variant: (key, cases) => v.variant(key, cases),
    union: (members) => v.union(members),
    nullable: (inner) => v.nullable(inner),
    optional: (inner) => v.optional(inner),
    recursive(define) {
      const schema: Built = define(v.lazy(() => schema));
      return schema;
    },
  });
}
