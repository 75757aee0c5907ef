import { scope } from "arktype";
import { type Built, translate } from "./translate.ts";

export function arkType(description: unknown, jitless: boolean): Built {
  const union = (members: Built[]) =>
    members.reduce((left, right) => [left, "|", right]);
  const root = translate(description, {
    primitive: (name) => name,
    literal: (values) => ["===", ...values],
    tuple: (items) => items,
    array: (item) => [item, "[]"],
    object: (fields, optionalKeys) =>
      Object.fromEntries(
        Object.entries(fields).map((
          [key, field],
        ) => [optionalKeys.includes(key) ? `${key}?` : key, field]),
      ),
    record: (value) => ({ "[string]": value }),
    variant: (_key, cases) => union(cases),
    union,
    nullable: (inner) => union([inner, "null"]),
    optional: (inner) => inner,
    recursive: (define) => define("root"),
  });
  return root && (scope as Built)({ root }, { jitless }).export().root;
}
