// The description whose input is some data, and whose output is the JSON of that.
import type { AnyForm, NodeKeys } from "../kinds/nodes.ts";
import { TRANSFORM } from "../kinds/transform.ts";
import { flagsOf, isAnything } from "../kinds/wrappers.ts";
import { listOf } from "../values.ts";
import { copyItems, hasNoGap, keysCopier } from "./copies.ts";
import { deriver, lazyTo, type Parts } from "./derive.ts";
import {
  asCollection,
  checkHasForm,
  entriesNodeOf,
  jsonSideOf,
  textClassOf,
} from "./forms.ts";
import { OVERLAY } from "./overlay.ts";
import {
  copyJson,
  mapToObject,
  type Step,
  textStep,
  writeBigInt,
} from "./steps.ts";

/** A transform that a union still runs after an earlier member has passed, since it may add keys. */
const ENCODING: typeof TRANSFORM = /* @__PURE__ */ Object.assign(
  {},
  TRANSFORM,
  {
    conversions: (node, plan) => ({
      ...TRANSFORM.conversions(node, plan),
      replacesValue: false,
    }),
  } satisfies Partial<typeof TRANSFORM>,
);

/** A transform with the flags of `node`. */
function stepNode(
  { optional, nullable, message }: NodeKeys,
  from: object,
  step: Step,
  to?: object,
): object {
  const flags = { optional, nullable, message };
  return { type: "transform", from, step, to, ...flags, "~kind": ENCODING };
}

/** The same for a node without parts, which checks the value before the step gets it. */
function leafNode(node: AnyForm, step: Step): object {
  return stepNode(node, { ...node, optional: false, nullable: false }, step);
}

function listNode(node: AnyForm, items: (object | undefined)[]): object {
  const mayHaveGap = items.some((item) => item && flagsOf(item).optional);
  const valid = [...listOf(node.valid), ...mayHaveGap ? [hasNoGap] : []];
  return { ...node, convert: copyItems, valid };
}

function encodeNode(node: AnyForm, parts: Parts): object {
  switch (node.type) {
    case "string":
    case "number":
    case "boolean":
    case "symbol":
    case "null":
    case "lazy":
    case "variant":
    case "check":
      return parts.all();
    case "literal": {
      const optional = node.optional || node.values.includes(undefined);
      const leaf = { ...parts.all(), optional };
      const hasBigInt = node.values.some((one) => typeof one === "bigint");
      return hasBigInt ? leafNode(leaf, writeBigInt) : leaf;
    }
    case "bigint":
      return leafNode(parts.all(), writeBigInt);
    case "unknown":
      return leafNode(parts.all(), copyJson);
    case "instance": {
      const step = textStep(textClassOf(node.of, parts.at), node.of);
      return leafNode(parts.all(), step);
    }
    case "array":
      return listNode(parts.all(), [node.items]);
    case "tuple":
      return listNode(parts.all(), [...node.items, node.rest]);
    case "tuple-with-end":
      return listNode(parts.all(), [...node.items, node.middle, ...node.last]);
    case "object":
      // Further keys are left out, also where the input may have none.
      return {
        ...parts.all(),
        convert: node.rest && keysCopier(node),
        exact: false,
      };
    case "record":
    case "signatures":
      return { ...parts.all(), convert: keysCopier(node) };
    case "set":
    case "map": {
      const to = node.type === "set"
        ? { type: "array", items: node.values }
        : entriesNodeOf(node);
      const from = { type: "instance", of: node.type === "set" ? Set : Map };
      const step = to.type === "record"
        ? mapToObject
        : (all: Iterable<unknown>) => [...all];
      return { ...stepNode(node, from, step, parts.of(to)), valid: node.valid };
    }
    case "union": {
      const select = node.strategy?.select;
      const strategy = select ? { ...OVERLAY, select } : OVERLAY;
      return { ...parts.all(), strategy };
    }
    case "fallback":
      return lazyTo(parts.of(node.of), node);
    case "intersection": {
      // A side that takes anything says nothing about the JSON, and so stays as it is.
      const of = node.of.map((one, i) =>
        isAnything(one) ? one : parts.of(one, i)
      );
      return { ...parts.all(), of };
    }
    case "transform": {
      const to = parts.of(jsonSideOf(node));
      if (!node.encode) return lazyTo(to, node);
      const { step, checkOf } = node.encode;
      const check = checkOf(node.to!);
      const from = { type: "lazy", get: () => check, valid: node.valid };
      return { ...stepNode(node, from, step, to), "~kind": TRANSFORM };
    }
  }
}

/** @throws {TypeError} If a part of the description has no form in JSON. */
export function encoderOf(description: object, at?: string): object {
  return deriver((node, parts) => {
    checkHasForm(node, parts.at);
    return { ...encodeNode(asCollection(node), parts), "~encodes": true };
  })(description, at);
}
