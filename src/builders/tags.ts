// Between a variant's cases and members that carry their tag.
import { asNode } from "../plan/long_form.ts";
import { addTo, type Keyed } from "../values.ts";
import { nodeOf } from "./built.ts";

/** A copy of a union, a variant or a lazy node, with each of its choices changed. */
export function mapChoices(
  node: Keyed,
  change: (choice: object) => object,
): Keyed {
  if (node.type === "union") {
    return {
      ...node,
      of: (node.of as object[]).map((one) => change(one)),
    };
  }
  if (node.type === "variant") {
    return { ...node, cases: mapValues(node.cases, change) };
  }
  const target = change((node.get as () => object)());
  return { ...node, get: () => target };
}

export function mapValues(
  parts: unknown,
  change: (part: object, key: string) => object,
): Record<string, object> {
  return Object.fromEntries(
    Object.entries(parts as object).map((
      [key, part],
    ) => [key, change(part, key)]),
  );
}

export function isChoice({ type }: Keyed): boolean {
  return type === "union" || type === "variant" || type === "lazy";
}

function choicesOf(node: Keyed): object[] {
  if (node.type === "lazy") return [(node.get as () => object)()];
  return Object.values((node.of ?? node.cases) as object);
}

function fieldOf(node: Keyed, key: string): object | undefined {
  const fields = node.type === "object"
    ? node.fields as Record<string, object>
    : {};
  return Object.hasOwn(fields, key) ? fields[key] : undefined;
}

/** Whether the tags of some members can be known only by following a lazy node. */
export function hasLazyTag(key: string, members: unknown[]): boolean {
  return members.map(asNode).some((node) => {
    if (node.type === "lazy") return true;
    const field = fieldOf(node, key);
    return hasLazyTag(
      key,
      isChoice(node) ? choicesOf(node) : field ? [field] : [],
    );
  });
}

/** The values that a tag's field lists. One that may be absent or converted is no tag. */
function valuesOf(field: object): unknown[] {
  const node = nodeOf(field);
  const isPlain = !node.optional && !node.nullable && !node.convert &&
    node.default === undefined;
  if (isPlain && node.type === "literal") return node.values as unknown[];
  return isPlain && isChoice(node)
    ? choicesOf(node).flatMap(valuesOf)
    : [undefined];
}

/** A member's tags. `onLack` gives those of an object without the field. */
function tagsOf(
  member: object,
  key: string,
  onLack: () => unknown[],
): unknown[] {
  const node = nodeOf(member);
  if (node.convert || node.optional || node.nullable || node["~step"]) {
    return [undefined];
  }
  if (node.type === "variant" && node.key === key) {
    return Object.keys(node.cases as object);
  }
  if (isChoice(node)) {
    return choicesOf(node).flatMap((one) => tagsOf(one, key, onLack));
  }
  const field = fieldOf(node, key);
  return field ? valuesOf(field) : onLack();
}

/** The variant of members that carry their tag. Unless all tags are strings, it is a union. */
export function variantOf(
  key: string,
  members: object[],
  isDemanded = false,
): Keyed {
  const cases = new Map<unknown, object[]>();
  members.forEach((member, i) => {
    const tags = tagsOf(member, key, () => {
      if (!isDemanded) return [undefined];
      throw new TypeError(
        `Cannot make variant: the member at index ${i} has no field ${
          JSON.stringify(key)
        }`,
      );
    });
    for (const tag of new Set(tags)) addTo(cases, tag, member);
  });
  if ([...cases.keys()].some((tag) => typeof tag !== "string")) {
    return { type: "union", of: members };
  }
  const entries = [...cases].map((
    [tag, of],
  ) => [tag, of.length > 1 ? { type: "union", of } : of[0]]);
  return { type: "variant", key, cases: Object.fromEntries(entries) };
}

/** A case as a member that carries its tag, and no other of the variant's. */
function withTag(description: object, key: string, tag: string): object {
  const node = nodeOf(description);
  if (node.type === "variant" && node.key === key) {
    const cases = node.cases as Keyed;
    return {
      ...node,
      cases: Object.hasOwn(cases, tag) ? { [tag]: cases[tag] } : {},
    };
  }
  if (isChoice(node)) return mapChoices(node, (one) => withTag(one, key, tag));
  if (node.type !== "object") return node;
  const own = nodeOf(fieldOf(node, key) ?? { type: "string" });
  const isAllowed = own.type !== "literal" ||
    (own.values as unknown[]).includes(tag);
  const field = {
    type: "literal",
    values: isAllowed ? [tag] : [],
    valid: own.valid,
    meta: own.meta,
  };
  const { [key]: _, ...others } = node.fields as Keyed;
  return { ...node, fields: { [key]: field, ...others } };
}

/** A variant's cases, as members that carry their tag. */
export function membersOf(variant: Keyed): object[] {
  return Object.entries(variant.cases as object)
    .map(([tag, one]) => withTag(one, variant.key as string, tag));
}

/** A copy of a variant, with each case changed as a member that carries its tag. */
export function mapMembers(
  variant: Keyed,
  change: (member: object) => object,
): Keyed {
  const { key, cases: _, ...own } = variant;
  return {
    ...own,
    ...variantOf(key as string, membersOf(variant).map((one) => change(one))),
  };
}
