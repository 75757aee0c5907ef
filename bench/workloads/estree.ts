// deno-lint-ignore-file no-explicit-any -- it rewrites descriptions of any type
import { parse } from "acorn";
import { asNode } from "../../src/plan/long_form.ts";

/** The tree of acorn's own source, as JSON. That has no regular expressions. */
export function acornsTree(): string {
  const source = Deno.readTextFileSync(new URL(import.meta.resolve("acorn")));
  const tree = parse(source, { ecmaVersion: "latest", sourceType: "module" });
  return JSON.stringify(
    tree,
    (_, value) => value instanceof RegExp ? null : value,
  );
}

/** The same description, with a union of objects in the place of each variant. */
export function withPlainUnions(root: unknown): unknown {
  const copies = new Map<unknown, unknown>();

  function membersOf(
    description: unknown,
    key: string,
    tag: string,
  ): unknown[] {
    const node: any = asNode(description);
    if (node.type === "union") {
      return node.of.flatMap((one: unknown) => membersOf(one, key, tag));
    }
    // A lazy case leads to a description that has its tag.
    if (node.type === "lazy") return [copy(node)];
    return [
      copy({
        ...node,
        fields: { [key]: { type: "literal", values: [tag] }, ...node.fields },
      }),
    ];
  }

  function copyAnew(part: any): unknown {
    if (Array.isArray(part)) return part.map(copy);
    if (part.type === "lazy") return { ...part, get: () => copy(part.get()) };
    if (part.type !== "variant") {
      return Object.fromEntries(
        Object.entries(part).map(([key, value]) => [key, copy(value)]),
      );
    }
    const { key, cases, ...flags } = part;
    const of = Object.entries(cases).flatMap(([tag, one]) =>
      membersOf(one, key, tag)
    );
    return { ...flags, type: "union", of };
  }

  function copy(part: unknown): unknown {
    if (typeof part !== "object") return part;
    if (!copies.has(part)) copies.set(part, copyAnew(part));
    return copies.get(part);
  }
  return copy(root);
}
