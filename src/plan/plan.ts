import type { Converter } from "../types/annotations.ts";
import type { Rule } from "../types/rule.ts";
import type { View } from "../types/step.ts";
import { asNode } from "./long_form.ts";
import type { Parsing } from "./prepare.ts";
import type { Routes, Tag } from "./routes.ts";

/** What the nodes of every kind have. */
interface Common {
  /** A union has these two flags if any of its members does. */
  optional: boolean;
  nullable: boolean;
  rules: Rule<unknown>[];
  converters: Converter[];
  default: unknown;
  /** The nodes that are listed: fields, a tuple's items, cases or members. */
  parts: Plan[];
  /** The name of each of `parts`, if they are fields or cases. */
  names: string[];
  /** The node of all that `parts` do not cover. */
  rest: Plan | undefined;
  /** The node of a record's keys. */
  keys: Plan | undefined;
  /** The description that this was read from. */
  description: unknown;
  /** Where in the whole description the node was first met. */
  at: string;
  /** The key of the long form that `parts` were read from, or a list's or record's `rest`. */
  partsKey: string;

  // The fields from here on are worked out once all nodes have been read.

  /** The node that does this one's checking: itself, or a plain lazy node's target. */
  target: Plan;
  /** The `type` of that node, or `""` if it has rules. Strings alone compare quickest. */
  bareType: Plan["type"] | "";
  /** The targets that it may hand its value on to, with plain unions replaced by theirs. */
  members: Plan[];
  /** Those of an object's fields that are tags. */
  tags: Tag[];
  /** Whether a cycle can be reached from here, or a node as far down as one. */
  recursive: boolean;
  /** How many arrays and objects deep an input may be. */
  maxDepth: number;
  /** What a parser has to know besides. Only schemas set it. */
  parsing: Parsing;
}

export interface PrimitivePlan extends Common {
  type:
    | "string"
    | "number"
    | "boolean"
    | "bigint"
    | "symbol"
    | "null"
    | "unknown";
}

export interface LiteralPlan extends Common {
  type: "literal";
  values: unknown[];
}

export interface InstancePlan extends Common {
  type: "instance";
  of: abstract new (...args: never) => unknown;
}

/** An array or a tuple. An array has `rest` alone. */
export interface ArrayPlan extends Common {
  type: "array";
  minLength: number;
}

export interface ObjectPlan extends Common {
  type: "object";
  exact: boolean;
  /** Whether some field must be an own key, being a name on `Object.prototype`. */
  own: boolean;
}

/** A record is an object without fields. */
export interface RecordPlan extends Common {
  type: "record";
  exact: boolean;
  own: boolean;
  rest: Plan;
}

export interface VariantPlan extends Common {
  type: "variant";
  /** The field that holds the tag. */
  key: string;
}

/** A union, or a lazy node, which is a union of one member. */
export interface UnionPlan extends Common {
  type: "union";
  /** The first field that a member has for a tag. Without one, it has no routes. */
  key: string;
  /** By that field. They are worked out on first use. */
  routes: Routes | undefined;
  /** What the member gets in the value's place. */
  view: View | undefined;
}

export type AnyObject = ObjectPlan | RecordPlan;

/** A node whose value is an array or an object with described parts. */
export type ContainerPlan = ArrayPlan | ObjectPlan | RecordPlan;

/** A description once it has been read. It is data, and knows no engine. */
export type Plan =
  | PrimitivePlan
  | LiteralPlan
  | InstancePlan
  | ContainerPlan
  | VariantPlan
  | UnionPlan;

/**
 * A node with every field that any kind has, so that the code that runs nodes
 * meets one hidden class. The reader fills in the fields of its kind, and
 * linking adds the same others to all.
 */
export function createPlan(description: unknown, at: string): Plan {
  const node = asNode(description);
  return {
    description,
    at,
    type: node.type,
    optional: !!node.optional,
    nullable: !!node.nullable,
    exact: !!node.exact,
    rules: [node.valid ?? []].flat(),
    converters: [node.convert ?? []].flat(),
    default: node.default,
    view: node["~view"],
    parts: [],
    names: [],
    values: [],
    bareType: "",
    minLength: 0,
    own: false,
    partsKey: undefined,
    key: undefined,
    keys: undefined,
    rest: undefined,
    of: undefined,
    target: undefined,
    routes: undefined,
    parsing: undefined,
  } as unknown as Plan;
}

/** Every node that this one holds. */
export function childrenOf(plan: Plan): Plan[] {
  return plan.parts.concat(plan.rest ?? [], plan.keys ?? []);
}
