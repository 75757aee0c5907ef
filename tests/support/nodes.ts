// Short spellings of nodes, for tests of behaviour rather than of types.
export const str = { type: "string" } as const;
export const num = { type: "number" } as const;
export const bool = { type: "boolean" } as const;
export const unknown = { type: "unknown" } as const;
export const literal = (...values: unknown[]) => ({ type: "literal", values });
export const array = (items: unknown) => ({ type: "array", items });
export const record = (values: unknown) => ({ type: "record", values });
export const union = (...of: unknown[]) => ({ type: "union", of });
export const lazy = (get: () => unknown) => ({ type: "lazy", get });
export const object = (fields: unknown) => ({ type: "object", fields });
export const exact = (fields: unknown) => ({
  type: "object",
  fields,
  exact: true,
});
export const variant = (key: string, cases: unknown) => ({
  type: "variant",
  key,
  cases,
});
export const tuple = (items: unknown[], more: object = {}) => ({
  type: "tuple",
  items,
  ...more,
});
export const withRest = (fields: unknown, rest: unknown) => ({
  type: "object",
  fields,
  rest,
});
export const keyed = (keys: unknown, values: unknown) => ({
  type: "record",
  keys,
  values,
});
export const converted = (node: object, convert: unknown) => ({
  ...node,
  convert,
});
export const defaulted = (node: object, value: unknown) => ({
  ...node,
  default: value,
});
export const optional = (node: object) => ({ ...node, optional: true });
export const nullable = (node: object) => ({ ...node, nullable: true });
export const ruled = (node: object, valid: unknown) => ({ ...node, valid });

/** A linked list, one level deep for each link. */
export const list: object = { next: optional(lazy(() => list)) };

/** Any JSON value. */
export const json: object = nullable(
  union(str, num, bool, array(lazy(() => json)), record(lazy(() => json))),
);

/** Wraps `innermost` until the whole is `levels` deep. */
export function nest(
  levels: number,
  wrap: (inner: unknown) => unknown,
  innermost: unknown,
) {
  let value = innermost;
  for (let level = 1; level < levels; level++) value = wrap(value);
  return value;
}
