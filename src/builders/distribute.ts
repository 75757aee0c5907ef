// The intersection of a union, a variant or a lazy node with another description.
import {
  type AnyForm,
  type LazyForm,
  nodeOf,
  type WrapperForm,
} from "../kinds/nodes.ts";
import { flagsOf, mapWrappedNow } from "../kinds/wrappers.ts";
import { mapMembers } from "./tags.ts";

/** The lazy nodes that `intersection` has made only to put its work off. */
export const deferred: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** The description that a deferred one stands for. Any other stays as it is. */
export function resolve(description: object): object {
  return deferred.has(description)
    ? (description as LazyForm).get()
    : description;
}

/** Intersects each member of `choice` with `other`, which `pair` does. */
export function distribute(
  choice: AnyForm,
  other: object,
  pair: (member: object) => object,
): AnyForm {
  const theirs = flagsOf(other);
  return {
    ...choice.type === "variant"
      ? mapMembers(choice, pair)
      : mapWrappedNow(choice as WrapperForm, pair),
    optional: !!choice.optional && theirs.optional,
    nullable: !!choice.nullable &&
      (theirs.nullable || nodeOf(other).type === "unknown"),
  };
}
