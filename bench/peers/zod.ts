import * as z from "zod";
import { type Built, type Dialect, translate } from "./translate.ts";

const FORMATS: Record<string, Built> = {
  uuid: z.uuid,
  email: z.email,
  publicEmail: z.email,
  uri: z.url,
  url: z.url,
  dateTime: () => z.iso.datetime({ offset: true }),
  integer: z.int,
};
const METHODS: Record<string, string> = { minLength: "min", maxLength: "max" };

const dialect: Dialect = {
  primitive: (name) => z[name](),
  literal: (values) =>
    values.length > 1 && values.every((value) => typeof value === "string")
      ? z.enum(values)
      : z.literal(values),
  tuple: (items: Built) => z.tuple(items),
  array: (item) => z.array(item),
  object: (fields) => z.object(fields),
  record: (value) => z.record(z.string(), value),
  variant: (key, cases: Built) => z.discriminatedUnion(key, cases),
  union: (members) => z.union(members),
  nullable: (inner) => z.nullable(inner),
  optional: (inner) => z.optional(inner),
  withDefault: (inner, value) => inner.default(value),
  date: () => z.date(),
  dateFromText: () => z.coerce.date(),
  lazy: (get) => z.lazy(get),
  rule: (inner, { rule, limit }) =>
    FORMATS[rule]?.() ?? inner[METHODS[rule] ?? rule](limit),
  recursive(define) {
    const schema: Built = define(z.lazy(() => schema));
    return schema;
  },
};

/** `split` puts each large object, compiled by itself, behind `z.lazy`. */
export function zodSchema(description: unknown, split = false): Built {
  const large = (object: Built) => {
    const compiled = z.compile(object);
    return z.lazy(() => compiled);
  };
  return translate(description, split ? { ...dialect, large } : dialect);
}
