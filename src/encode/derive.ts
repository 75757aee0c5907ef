// Makes one description from another, node by node. Shared parts stay shared, and cycles stay.
import { type AnyForm, type FieldMap, nodeOf } from "../kinds/nodes.ts";
import { isLeafForm } from "../kinds/wrappers.ts";
import { MAX_NODES } from "../limits.ts";
import { malformed } from "../plan/long_form.ts";
import { isArray, isFunction } from "../values.ts";

/** What a rewrite may ask for. A derived part is an empty object until its turn has come. */
export interface Parts {
  /** The place of the node that is being rewritten, for errors. */
  at: string;
  /** What is derived from a description at `step` below that node. */
  of(description: object, step?: string | number): object;
  /** A copy of the node with derived parts, and with no converter and no default. */
  all(): AnyForm;
}

export type Rewrite = (node: AnyForm, parts: Parts) => object;

/** The keys of a node that hold its parts: one, a list or an object of them, or a function. */
function partKeysOf(node: AnyForm): [single: string[], several: string[]] {
  if (isLeafForm(node)) return [[], []];
  switch (node.type) {
    case "array":
      return [["items"], []];
    case "tuple":
      return [["rest"], ["items"]];
    case "object":
      return [["rest", "keys"], ["fields"]];
    case "record":
    case "map":
    case "set":
      return [["keys", "values"], []];
    case "variant":
      return [[], ["cases"]];
    case "union":
    case "intersection":
      return [[], ["of"]];
    case "lazy":
      return [[], ["get"]];
    case "transform":
      return [["from", "to"], []];
    case "fallback":
    case "check":
      return [["of"], []];
    case "tuple-with-end":
      return [["middle"], ["items", "last"]];
    case "signatures":
      return [["others"], ["fields"]];
  }
}

/** Makes the function that derives descriptions by `rewrite`. It derives each part once. */
export function deriver(
  rewrite: Rewrite,
): (description: object, at?: string) => object {
  const derived = new Map<object, object>();
  // A node and its optional copy have the same fields, by which an export knows the copy.
  const groups = new Map<object, object>();
  // A list of work in place of recursion, so that depth costs no stack.
  let work: [description: object, at: string][] = [];

  function meet(description: object, at: string): object {
    if (!derived.has(description)) {
      if (derived.size > MAX_NODES) malformed("recursion", at);
      derived.set(description, {});
      work.push([description, at]);
    }
    return derived.get(description)!;
  }

  function deriveGroup(group: object, of: Parts["of"]): object {
    if (isArray(group)) return (group as object[]).map((one, i) => of(one, i));
    if (isFunction(group)) {
      const target = of(group() as object);
      return () => target;
    }
    return Object.fromEntries(
      Object.entries(group as FieldMap).map((
        [name, one],
      ) => [name, of(one, name)]),
    );
  }

  function copyOf(node: AnyForm, of: Parts["of"]): AnyForm {
    const { convert: _convert, default: _default, ...kept } = node;
    const copy = kept as object as Record<string, object>;
    const [single, several] = partKeysOf(node);
    for (const key of single) {
      copy[key] &&= of(copy[key], key === "keys" ? key : 0);
    }
    for (const key of several) {
      const group = copy[key];
      if (!groups.has(group)) groups.set(group, deriveGroup(group, of));
      copy[key] = groups.get(group)!;
    }
    return node.type === "signatures"
      ? {
        ...kept as typeof node,
        patterns: node.patterns.map(([test, values]) => [test, of(values, 0)]),
      }
      : kept as AnyForm;
  }

  return (description, rootAt = "description") => {
    const root = meet(description, rootAt);
    for (const [one, at] of work) {
      const node = nodeOf(one);
      const of: Parts["of"] = (part, step) =>
        meet(part, step === undefined ? at : `${at}.${step}`);
      const all = (): AnyForm => copyOf(node, of);
      Object.assign(derived.get(one)!, rewrite(node, { at, of, all }));
    }
    work = [];
    return root;
  };
}

/** A node that leads to `target`, and has the flags, rules and words of `node`. */
export function lazyTo(
  target: object,
  { optional, nullable, valid, message, meta }: AnyForm,
): object {
  const get = (): object => target;
  return { type: "lazy", get, optional, nullable, valid, message, meta };
}
