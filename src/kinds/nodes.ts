// The long form of every kind of node, for the code that builds and rewrites descriptions.
import type { Leaf } from "../guard/primitive_checks.ts";
import type { Kind } from "../plan/kind.ts";
import { asNode } from "../plan/long_form.ts";
import { findParts } from "../schema/parts.ts";
import type { Converter, Meta } from "../types/annotations.ts";
import type { Strategy } from "../types/parser.ts";
import type { Rule, RuleFault } from "../types/rule.ts";
import { pick } from "../values.ts";

/** The keys that a node of any kind may have. */
export interface NodeKeys {
  optional?: boolean | undefined;
  nullable?: boolean | undefined;
  valid?: Rule<unknown> | Rule<unknown>[] | undefined;
  convert?: Converter | Converter[] | undefined;
  default?: unknown;
  message?: string | undefined;
  meta?: Meta | undefined;
  /** Whether `asJson` has made the node, whose input is then the data. */
  "~encodes"?: boolean;
}

const NODE_KEYS = [
  "optional",
  "nullable",
  "valid",
  "convert",
  "default",
  "message",
  "meta",
];

export type FieldMap = Record<string, object>;

export interface ArrayForm extends NodeKeys {
  type: "array";
  items: object;
}

export interface TupleForm extends NodeKeys {
  type: "tuple";
  items: object[];
  required?: number | undefined;
  rest?: object | undefined;
}

export interface ObjectForm extends NodeKeys {
  type: "object";
  fields: FieldMap;
  rest?: object | undefined;
  /** Describes the keys that are no fields. Only `intersection` sets it. */
  keys?: object | undefined;
  exact?: boolean | undefined;
}

export interface RecordForm extends NodeKeys {
  type: "record";
  values: object;
  keys?: object | undefined;
}

export interface VariantForm extends NodeKeys {
  type: "variant";
  key: string;
  cases: FieldMap;
  /** The message for a tag that selects no case, unless the variant has a `message`. */
  tagMessage?: string;
}

export interface UnionForm extends NodeKeys {
  type: "union";
  of: object[];
  strategy?: Strategy | undefined;
}

export interface LazyForm extends NodeKeys {
  type: "lazy";
  get: () => object;
}

interface CustomForm extends NodeKeys {
  "~kind": Kind;
}

export interface TransformForm extends CustomForm {
  type: "transform";
  from: object;
  /** It is made for this transform alone, so copies of the node are known by it. */
  step: (value: unknown) => unknown;
  to: object | undefined;
  /** A description that every result of the step passes. While `to` is that one, it is not run. */
  ensures?: object;
  /** For a codec: the inverse of the step, and what makes the check of the data that it gets. */
  encode?: { step: (data: never) => unknown; checkOf: (to: object) => object };
  /** For a result of `asJson`: the description that it was made from. */
  original?: object;
}

export interface FallbackForm extends CustomForm {
  type: "fallback";
  of: object;
  /** The value, or a function that makes it. */
  value: unknown;
}

export interface CheckForm extends CustomForm {
  type: "check";
  of: object;
  predicate: (data: unknown) => unknown;
  /** The issue for data that the predicate refuses. */
  fault: string | RuleFault | undefined;
}

/** Two descriptions that cannot be joined into one node, and so each get the value. */
export interface IntersectionForm extends CustomForm {
  type: "intersection";
  of: object[];
  /** Makes the intersection of two parts. Modules of the second stored format need it. */
  join: (a: object, b: object) => object;
}

export interface SetForm extends CustomForm {
  type: "set";
  values: object;
  /** Whether parsing also makes the set from an array. */
  json: boolean;
}

export interface MapForm extends CustomForm {
  type: "map";
  keys: object;
  values: object;
  /** Whether parsing also makes the map from an object or a list of entries. */
  json: boolean;
}

export interface TupleWithEndForm extends CustomForm {
  type: "tuple-with-end";
  items: object[];
  /** The description of each item between `items` and `last`. */
  middle: object;
  last: object[];
}

export interface SignaturesForm extends CustomForm {
  type: "signatures";
  fields: FieldMap;
  /** For each index signature with a pattern: the test of a key, and the values' description. */
  patterns: [test: (key: string) => boolean, values: object][];
  /** The description of the values under all other keys. */
  others: object | undefined;
}

/** A node that checks its value itself. */
export type TerminalForm =
  | Leaf & NodeKeys
  | ArrayForm
  | TupleForm
  | ObjectForm
  | RecordForm
  | SetForm
  | MapForm
  | TupleWithEndForm
  | SignaturesForm;

/** A node that hands its value on to others. */
export type WrapperForm =
  | VariantForm
  | UnionForm
  | LazyForm
  | TransformForm
  | FallbackForm
  | CheckForm
  | IntersectionForm;

export type AnyForm = TerminalForm | WrapperForm;

/** The long form of a description, or of a schema's. */
export function nodeOf(description: unknown): AnyForm {
  const node = asNode(description);
  if (node.type && !("~standard" in (description as object))) {
    return node as object as AnyForm;
  }
  if (node.type !== "lazy" || !findParts(node)) {
    throw new TypeError("Cannot build on the value: it is no description");
  }
  // A schema is a lazy node. A copy of one, such as `{ ...user, optional: true }`, has further keys.
  const keys = Object.keys(node).filter((key) => NODE_KEYS.includes(key));
  const lazy = pick(node, ["type", "get", ...keys]) as object as LazyForm;
  return keys.length ? lazy : nodeOf(lazy.get());
}
