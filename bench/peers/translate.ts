// deno-lint-ignore-file no-explicit-any -- schemas built at run time have no static type
/** A peer's schema. */
export type Built = any;

/** How one peer spells each kind of node that the workloads use. */
export interface Dialect {
  primitive(name: "string" | "number" | "boolean"): Built;
  literal(values: string[]): Built;
  tuple(items: Built[]): Built;
  array(item: Built): Built;
  object(fields: Record<string, Built>, optionalKeys: string[]): Built;
  record(value: Built): Built;
  variant(key: string, cases: Built[]): Built;
  union(members: Built[]): Built;
  nullable(inner: Built): Built;
  optional(inner: Built): Built;
  /** Builds a schema that refers to itself. */
  recursive(define: (self: Built) => Built): Built;
  /** Marks a large object, for peers that can give it a function of its own. */
  large?(object: Built): Built;
}

const LARGE_OBJECT_KEYS = 10;

/** Builds a peer's equal of a description. Shared parts stay shared. */
export function translate(root: unknown, dialect: Dialect): Built {
  const objects = new Map<unknown, Built>();
  let self: Built;

  function object(fields: Record<string, any>): Built {
    if (!objects.has(fields)) {
      const keys = Object.keys(fields);
      const built = dialect.object(
        Object.fromEntries(keys.map((key) => [key, flagged(fields[key])])),
        keys.filter((key) => fields[key].optional === true),
      );
      const split = keys.length >= LARGE_OBJECT_KEYS && dialect.large;
      objects.set(fields, split ? split(built) : built);
    }
    return objects.get(fields);
  }

  function plain(node: any): Built {
    if (Array.isArray(node)) return dialect.tuple(node.map(flagged));
    if (typeof node.type !== "string") return object(node);
    switch (node.type) {
      case "literal":
        return dialect.literal(node.values);
      case "array":
        return dialect.array(flagged(node.items));
      case "object":
        return object(node.fields);
      case "record":
        return dialect.record(flagged(node.values));
      case "union":
        return dialect.union(node.of.map(flagged));
      case "variant":
        return dialect.variant(
          node.key,
          Object.entries<any>(node.cases).map(([tag, fields]) =>
            object({
              [node.key]: { type: "literal", values: [tag] },
              ...fields,
            })
          ),
        );
      case "lazy":
        if (node.get() !== root) throw new Error("Only the root may recur");
        return self;
      default:
        return dialect.primitive(node.type);
    }
  }

  function flagged(node: any): Built {
    const built = node.nullable ? dialect.nullable(plain(node)) : plain(node);
    return node.optional ? dialect.optional(built) : built;
  }

  if (!JSON.stringify(root).includes('"type":"lazy"')) return flagged(root);
  return dialect.recursive((reference) => {
    self = reference;
    return flagged(root);
  });
}
