// The intersection of two nodes that are no choices.
import type { Meta } from "../types/annotations.ts";
import type { Keyed } from "../values.ts";
import { flagsOf, suits } from "./built.ts";
import { mapValues } from "./tags.ts";

export type Both = (a: object, b: object) => object;

/** What is never of two kinds at once. */
const NOTHING = { type: "literal", values: [] };

const listOf = (given: unknown): unknown[] => [given ?? []].flat();

const asFields: WeakMap<object, object> = /* @__PURE__ */ new WeakMap();

/** A `rest` as a field that may be absent. It is made once, so that recursion ends. */
function asField(rest: object): object {
  if (!asFields.has(rest)) {
    asFields.set(rest, {
      type: "lazy",
      get: () => rest,
      optional: true,
    });
  }
  return asFields.get(rest)!;
}

function bothObjects(a: Keyed, b: Keyed, both: Both): Keyed {
  const [mine, theirs] = [a, b].map(({ fields = {} }) =>
    fields as Record<string, object>
  );
  const restOf = (node: Keyed) =>
    (node.rest ?? node.values) as object | undefined;
  const either = (one?: object, other?: object) =>
    one && other ? both(one, other) : one ?? other;
  const at = (fields: Record<string, object>, node: Keyed, name: string) => {
    if (Object.hasOwn(fields, name)) return fields[name];
    const rest = restOf(node);
    return rest && asField(rest);
  };
  const rest = either(restOf(a), restOf(b));
  const keys = either(a.keys as object, b.keys as object);
  if (a.type === "record" && b.type === "record") {
    return { type: "record", values: rest, keys };
  }
  if (keys) {
    throw new TypeError(
      "Cannot make intersection of an object and a record with keys",
    );
  }
  const fields = mapValues(
    { ...mine, ...theirs },
    (_, name) => either(at(mine, a, name), at(theirs, b, name))!,
  );
  return { type: "object", fields, rest, exact: a.exact || b.exact };
}

function bothLists(a: Keyed, b: Keyed, both: Both): Keyed {
  if (a.type === "array" && b.type === "array") {
    return { type: "array", items: both(a.items as object, b.items as object) };
  }
  const [one, other] = [a, b].map((node) => {
    const items = (node.type === "tuple" ? node.items : []) as object[];
    const rest = (node.type === "tuple" ? node.rest : node.items) as
      | object
      | undefined;
    return { items, rest, required: (node.required ?? items.length) as number };
  });
  const items = [];
  for (let i = 0; i < Math.max(one.items.length, other.items.length); i++) {
    const [mine, theirs] = [one, other].map(({ items, rest }) =>
      items[i] ?? rest
    );
    if (!mine || !theirs) break;
    items.push(both(mine, theirs));
  }
  const required = Math.max(one.required, other.required);
  const rest = one.rest && other.rest && both(one.rest, other.rest);
  return required > items.length
    ? NOTHING
    : { type: "tuple", items, required, rest };
}

/** The keys that two nodes without choices have in common because of their kinds. */
function bothKinds(a: Keyed, b: Keyed, both: Both): Keyed {
  const areIn = (...types: unknown[]): boolean =>
    types.includes(a.type) && types.includes(b.type);
  if (a.type === "unknown" || b.type === "unknown") {
    return a.type === "unknown" ? b : a;
  }
  if (areIn("object", "record")) return bothObjects(a, b, both);
  if (areIn("array", "tuple")) return bothLists(a, b, both);
  if (a.type === "literal" || b.type === "literal") {
    const [list, other] = a.type === "literal" ? [a, b] : [b, a];
    return {
      type: "literal",
      values: (list.values as unknown[]).filter((one) => suits(one, other)),
    };
  }
  if (a.type === "instance" || b.type === "instance") {
    const [mine, theirs] = [a.of, b.of] as { prototype: object }[];
    const derives = (one?: typeof mine, base?: typeof mine) =>
      one && base &&
      (one === base || Object.prototype.isPrototypeOf.call(base, one));
    if (derives(mine, theirs)) return a;
    if (derives(theirs, mine)) return b;
    if (areIn("instance", "object")) {
      throw new TypeError(
        "Cannot make intersection of a class and another class or an object",
      );
    }
  }
  return a.type === b.type ? a : NOTHING;
}

/** The node for what passes two others. `both` makes it for their parts. */
export function bothNodes(a: Keyed, b: Keyed, both: Both): Keyed {
  const [mine, theirs] = [flagsOf(a), flagsOf(b)];
  // `unknown` takes null, but asks for its key to be there.
  const nullable = mine.nullable && (theirs.nullable || b.type === "unknown") ||
    theirs.nullable && a.type === "unknown";
  const kind = bothKinds(a, b, both);
  return {
    ...kind.type === "null" && !nullable ? NOTHING : kind,
    optional: mine.optional && theirs.optional,
    nullable,
    valid: [...new Set([...listOf(a.valid), ...listOf(b.valid)])],
    convert: [...new Set([...listOf(a.convert), ...listOf(b.convert)])],
    default: a.default === undefined ? b.default : a.default,
    message: a.message ?? b.message,
    meta: a.meta && b.meta
      ? { ...a.meta as Meta, ...b.meta as Meta }
      : a.meta ?? b.meta,
  };
}
