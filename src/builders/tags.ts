// Between a variant's cases and members that carry their tag.
import { filterFields, joinFields } from "../kinds/fields.ts";
import {
  type AnyForm,
  nodeOf,
  type UnionForm,
  type VariantForm,
} from "../kinds/nodes.ts";
import { isWrapper, mapWrapped, wrappedBy } from "../kinds/wrappers.ts";
import { asNode } from "../plan/long_form.ts";
import { descriptionOf } from "../schema/parts.ts";
import { byTag } from "../unions/by_tag.ts";
import { addTo, isString } from "../values.ts";

function fieldOf(node: AnyForm, key: string): object | undefined {
  return node.type === "object" && Object.hasOwn(node.fields, key)
    ? node.fields[key]
    : undefined;
}

/** Whether the tags of some members can be known only by following a lazy node. */
export function hasLazyTag(key: string, members: unknown[]): boolean {
  return members.map(nodeOf).some((node) => {
    if (node.type === "lazy") return true;
    const field = fieldOf(node, key);
    return hasLazyTag(
      key,
      isWrapper(node) ? wrappedBy(node, "input") : field ? [field] : [],
    );
  });
}

/** Whether a node may take other values than those that it lists, or that its members do. */
function takesMore(node: AnyForm): boolean {
  return !!node.optional || !!node.nullable || !!node.convert ||
    "~kind" in node && node.type !== "check";
}

/** The values that a tag's field lists. `undefined` among them says that it may take others. */
function valuesOf(field: object): unknown[] {
  const node = nodeOf(field);
  if (takesMore(node) || node.default !== undefined) return [undefined];
  if (node.type === "literal") return node.values;
  return isWrapper(node)
    ? wrappedBy(node, "input").flatMap(valuesOf)
    : [undefined];
}

/** A member's tags. `onLack` gives those of an object without the field. */
function tagsOf(
  member: object,
  key: string,
  onLack: () => unknown[],
): unknown[] {
  const node = nodeOf(member);
  if (takesMore(node)) return [undefined];
  if (node.type === "variant" && node.key === key) {
    return Object.keys(node.cases);
  }
  if (isWrapper(node)) {
    return wrappedBy(node, "input").flatMap((one) => tagsOf(one, key, onLack));
  }
  const field = fieldOf(node, key);
  return field ? valuesOf(field) : onLack();
}

/** The first message that a member has for its tag, as a key for their variant. */
export function tagMessageOf(
  key: string,
  members: object[],
): Pick<VariantForm, "tagMessage"> {
  // A lazy member may lead to a description that is not there yet.
  const tagMessage = members
    .map((member) =>
      fieldOf(asNode(descriptionOf(member)) as object as AnyForm, key)
    )
    .map((field) => asNode(descriptionOf(field)).message)
    .find(isString);
  return tagMessage === undefined ? {} : { tagMessage };
}

/**
 * The variant of members that carry their tag. Unless all tags are strings, it is a union
 * that knows the tag's field, and so reports as a variant does.
 */
export function variantOf(
  key: string,
  members: object[],
  isDemanded = false,
): VariantForm | UnionForm {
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
    return { type: "union", of: members, strategy: byTag(key) };
  }
  const entries = [...cases].map((
    [tag, of],
  ) => [tag, of.length > 1 ? { type: "union", of } : of[0]]);
  return {
    type: "variant",
    key,
    cases: Object.fromEntries(entries),
    ...tagMessageOf(key, members),
  };
}

/** A case as a member that carries its tag, and no other of the variant's. */
function withTag(description: object, key: string, tag: string): object {
  const node = nodeOf(description);
  const inner = (one: object): object => withTag(one, key, tag);
  if (node.type === "variant" && node.key === key) {
    return { ...node, cases: filterFields(node.cases, (own) => own === tag) };
  }
  if (isWrapper(node)) {
    const made = mapWrapped(node, "input", inner);
    return made.type === "transform" ? mapWrapped(made, "output", inner) : made;
  }
  if (node.type !== "object") return node;
  const own = nodeOf(fieldOf(node, key) ?? { type: "string" });
  const isAllowed = own.type !== "literal" || own.values.includes(tag);
  const field = {
    type: "literal",
    values: isAllowed ? [tag] : [],
    valid: own.valid,
    message: own.message,
    meta: own.meta,
  };
  const others = filterFields(node.fields, (name) => name !== key);
  return { ...node, fields: joinFields({ [key]: field }, others) };
}

/** A variant's cases, as members that carry their tag. */
export function membersOf({ cases, key }: VariantForm): object[] {
  return Object.entries(cases).map(([tag, one]) => withTag(one, key, tag));
}

/** A copy of a variant, with each case changed as a member that carries its tag. */
export function mapMembers(
  variant: VariantForm,
  change: (member: object) => object,
): VariantForm | UnionForm {
  const { key, cases: _, ...own } = variant;
  return {
    ...own,
    ...variantOf(key, membersOf(variant).map((one) => change(one))),
  };
}
