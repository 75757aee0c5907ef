// Which form data has in JSON. The encoder and the description of its output both go by this.
import { temporalRuleOf } from "../converters/temporal.ts";
import { ANYTHING } from "../kinds/contents.ts";
import type {
  AnyForm,
  ArrayForm,
  MapForm,
  RecordForm,
  TransformForm,
} from "../kinds/nodes.ts";
import { reachedFrom } from "../kinds/wrappers.ts";
import { MAX_PLACE } from "../limits.ts";
import { callable } from "../rules/callable.ts";
import { hasText, isString, listOf } from "../values.ts";

const CODEC = "Describe it with codec(from, to, { decode, encode })";

function cannotEncode(what: string, at: string, cure = CODEC): never {
  throw new TypeError(
    `Cannot encode ${
      at.slice(0, MAX_PLACE)
    } as JSON: it is ${what}. ${cure}, or leave it out with omit`,
  );
}

/** The classes whose instances are written as text. */
export type TextClass = "date" | "url" | "bytes" | "temporal";

export function textClassOf(of: { name: string }, at: string): TextClass {
  if (of === Date) return "date";
  if (of === URL) return "url";
  if (of === Uint8Array) return "bytes";
  return temporalRuleOf(of) ? "temporal" : cannotEncode(
    `an instance of ${of.name}`,
    at,
    `${CODEC} or by its fields`,
  );
}

/** Throws for a node that describes what has no form in JSON. A class is left to `textClassOf`. */
export function checkHasForm(node: AnyForm, at: string): void {
  if (node.type === "transform" && !node.encode && !node.original) {
    cannotEncode(
      "a transform, which has no inverse",
      at,
      "Use codec in its place",
    );
  }
  if (listOf(node.valid).includes(callable)) {
    cannotEncode("a function", at);
  }
  if (
    node.type === "symbol" ||
    node.type === "literal" && !node.values.every(hasText)
  ) cannotEncode("a value that JSON has no text for", at);
}

/** `instance(Set)` and `instance(Map)` as the collections of unknown contents that they are. */
export function asCollection(node: AnyForm): AnyForm {
  if (node.type !== "instance" || node.of !== Set && node.of !== Map) {
    return node;
  }
  const type = node.of === Set ? "set" : "map";
  return {
    ...node,
    type,
    keys: ANYTHING,
    values: ANYTHING,
  } as object as MapForm;
}

/** The description of a `Map`'s JSON: an object if its keys are strings, or else its entries. */
export function entriesNodeOf(
  { keys, values }: MapForm,
): ArrayForm | RecordForm {
  const hasTextKeys = reachedFrom(keys, "input").every((node) =>
    !node.nullable && !node.optional &&
    (node.type === "literal"
      ? node.values.every(isString)
      : ["string", "union", "lazy", "fallback"].includes(node.type))
  );
  return hasTextKeys
    ? { type: "record", keys, values }
    : { type: "array", items: [keys, values] };
}

/** The side of a transform that describes its JSON. That of `asJson` gives JSON already. */
export function jsonSideOf({ from, to, original }: TransformForm): object {
  return original ? to! : from;
}
