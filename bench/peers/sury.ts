import * as S from "sury";
import { type Built, type Dialect, translate } from "./translate.ts";

let names = 0;

/** Its own rules. For the others it gets ours. */
const RULES: Record<string, Built> = {
  uuid: () => S.uuid,
  email: () => S.email,
  publicEmail: () => S.email,
  uri: () => S.uri,
  dateTime: () => S.isoDateTime,
  integer: () => S.integer,
  min: S.gte,
  max: S.lte,
  minLength: S.minLength,
  maxLength: S.maxLength,
};

const dialect: Dialect = {
  primitive: (name) => name === "null" ? S.literal(null) : S[name],
  literal: (values) =>
    values.length > 1 ? S.union(values) : S.literal(values[0]),
  tuple: (items) => S.schema(items),
  array: (item) => S.array(item),
  object: (fields) => S.schema(fields),
  record: (value) => S.record(value),
  variant: (_key, cases) => S.union(cases),
  union: (members) => S.union(members),
  nullable: (inner) => S.nullable(inner),
  optional: (inner) => S.optional(inner),
  withDefault: (inner, value) => S.optional(inner, value),
  date: () => S.date,
  dateFromText: () => S.to(S.string, S.date),
  rule: (inner, { rule, limit }, _type, ours) =>
    RULES[rule]?.(inner, limit) ??
      S.refine(inner, (value: unknown) => ours(value) === true),
  recursive: (define) => S.recursive(`Part${names++}`, define),
};

/** `split` names each large object, which gives it a function of its own. */
export function surySchema(description: unknown, split = false): Built {
  const large = (object: Built) => dialect.recursive(() => object);
  return translate(description, split ? { ...dialect, large } : dialect);
}
