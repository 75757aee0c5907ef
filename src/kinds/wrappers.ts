// How code that reads or rewrites a description gets past the nodes that hand their value on.
import type { Leaf } from "../guard/primitive_checks.ts";
import { spread } from "../plan/graph.ts";
import type { NodeFlags } from "../plan/plan.ts";
import type { Side } from "../types/infer.ts";
import { listOf } from "../values.ts";
import { mapFields, once } from "./fields.ts";
import { type AnyForm, nodeOf, type WrapperForm } from "./nodes.ts";

const WRAPPERS: Record<WrapperForm["type"], true> = {
  variant: true,
  union: true,
  lazy: true,
  transform: true,
  fallback: true,
  check: true,
  intersection: true,
};

export function isWrapper(node: AnyForm): node is WrapperForm {
  return Object.hasOwn(WRAPPERS, node.type);
}

/** Whether a node has no parts. */
export function isLeafForm(node: AnyForm): node is AnyForm & Leaf {
  return !isWrapper(node) && !("~kind" in node) &&
    !["array", "tuple", "object", "record"].includes(node.type);
}

/** The descriptions that a node hands its value on to: as it comes in, or as it goes out. */
export function wrappedBy(node: WrapperForm, side: Side): object[] {
  switch (node.type) {
    case "variant":
      return Object.values(node.cases);
    case "union":
    case "intersection":
      return node.of;
    case "lazy":
      return [node.get()];
    case "transform":
      return side === "input" ? [node.from] : node.to ? [node.to] : [];
    case "fallback":
    case "check":
      return [node.of];
  }
}

/** A copy of a node in which each of those is changed. A lazy node's is changed on first use. */
export function mapWrapped(
  node: WrapperForm,
  side: Side,
  change: (description: object) => object,
): WrapperForm {
  switch (node.type) {
    case "variant":
      return { ...node, cases: mapFields(node.cases, (one) => change(one)) };
    case "union":
    case "intersection":
      return { ...node, of: node.of.map((one) => change(one)) };
    case "lazy":
      return { ...node, get: once(() => change(node.get())) };
    case "transform":
      return side === "input"
        ? { ...node, from: change(node.from) }
        : { ...node, to: node.to && change(node.to) };
    case "fallback":
    case "check":
      return { ...node, of: change(node.of) };
  }
}

/**
 * The same for the output side, with all changes made at once, so that their errors are
 * thrown now.
 */
export function mapWrappedNow(
  node: WrapperForm,
  change: (description: object) => object,
): WrapperForm {
  const made = mapWrapped(node, "output", change);
  if (made.type === "lazy") made.get();
  return made;
}

/**
 * A description's node, and all that it hands its value on to through the nodes that
 * `enters` allows.
 */
export function reachedFrom(
  description: object,
  side: Side,
  enters: (node: WrapperForm) => boolean = () => true,
): AnyForm[] {
  const reached = spread([description], (one) => {
    const node = nodeOf(one);
    return isWrapper(node) && enters(node) ? wrappedBy(node, side) : [];
  });
  return [...reached].map(nodeOf);
}

/** Whether a description takes every value as it is, and so says nothing about the data. */
export function isAnything(description: object): boolean {
  return reachedFrom(description, "input").every((node) =>
    (node.type === "lazy" || node.type === "unknown") &&
    !listOf(node.convert).length &&
    node.default === undefined
  );
}

/** Whether the data may be any value at all. */
export function givesAnything(description: object): boolean {
  return reachedFrom(description, "output", sharesFlags)
    .some((node) =>
      node.type === "unknown" ||
      node.type === "intersection" && node.of.every(givesAnything)
    );
}

function sharesFlags({ type }: WrapperForm): boolean {
  return type !== "variant" && type !== "intersection";
}

/** The flags of the data that passes two descriptions. `unknown` takes `null` without a flag. */
export function flagsOfBoth(sides: object[]): NodeFlags {
  const flags = sides.map(flagsOf);
  return {
    optional: flags.every(({ optional }) => optional),
    nullable: flags.some(({ nullable }) => nullable) &&
      flags.every(({ nullable }, i) => nullable || givesAnything(sides[i])),
  };
}

/** The flags of a description's data: its own, and those of its target or its members. */
export function flagsOf(description: object): NodeFlags {
  const all = reachedFrom(description, "output", sharesFlags).flatMap((
    node,
  ): Partial<AnyForm>[] =>
    node.type === "intersection" ? [node, flagsOfBoth(node.of)] : [node]
  );
  return {
    optional: all.some(({ optional }) => optional),
    nullable: all.some(({ nullable, type }) => nullable || type === "null"),
  };
}
