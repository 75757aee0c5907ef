import * as v from "valibot";
import { type Built, translate } from "./translate.ts";

const ACTIONS: Record<string, Built> = {
  uuid: v.uuid,
  email: v.email,
  publicEmail: v.email,
  uri: v.url,
  url: v.url,
  dateTime: v.isoTimestamp,
  integer: v.integer,
  min: v.minValue,
  max: v.maxValue,
  minLength: v.minLength,
  maxLength: v.maxLength,
  // Its own `multipleOf` works in binary, where 19.99 is no multiple of 0.01.
  multipleOf: (step: number) =>
    v.check((n: number) => Math.abs(n / step - Math.round(n / step)) < 1e-6),
};

/** Valibot calls a lazy schema's function for every value. */
function once(get: () => Built): () => Built {
  let schema: Built;
  return () => schema ??= get();
}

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
    withDefault: (inner, value) => v.optional(inner, value),
    date: () => v.date(),
    dateFromText: () => v.pipe(v.string(), v.toDate()),
    lazy: (get) => v.lazy(once(get)),
    rule: (inner, { rule, limit }) =>
      (v.pipe as Built)(...inner.pipe ?? [inner], ACTIONS[rule](limit)),
    recursive(define) {
      const schema: Built = define(v.lazy(() => schema));
      return schema;
    },
  });
}
