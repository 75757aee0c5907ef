import * as v from "@badrap/valita";
import { type Built, translate } from "./translate.ts";

export function valitaSchema(description: unknown): Built {
  return translate(description, {
    primitive: (name) => v[name](),
    literal: (values) =>
      values.length > 1
        ? v.union(...values.map((value) => v.literal(value)))
        : v.literal(values[0]),
    tuple: (items: Built) => v.tuple(items),
    array: (item) => v.array(item),
    object: (fields) => v.object(fields),
    record: (value) => v.record(value),
    variant: (_key, cases) => v.union(...cases),
    union: (members) => v.union(...members),
    nullable: (inner) => inner.nullable(),
    optional: (inner) => inner.optional(),
    withDefault: (inner, value) => inner.optional(() => value),
    // It has no ready-made rules, so it gets ours.
    rule: (inner, _facts, _type, rule) =>
      inner.assert((value: unknown) => rule(value) === true),
    lazy: (get) => v.lazy(get),
    recursive(define) {
      const schema: Built = define(v.lazy(() => schema));
      return schema;
    },
  });
}
