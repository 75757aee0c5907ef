import type { Converter, Meta } from "../types/annotations.ts";
import type { Rule } from "../types/rule.ts";
import type { Keyed } from "../values.ts";
import type { Parsing } from "./prepare.ts";
import type { Routes } from "./routes.ts";

/** What the nodes of every kind have. */
interface Common {
  /** A union has these two flags if any of its members does. */
  optional: boolean;
  nullable: boolean;
  rules: Rule<unknown>[];
  converters: Converter[];
  default: unknown;
  meta: Meta | undefined;
  /** The nodes that are listed: fields, a tuple's items, cases or members. */
  parts: Plan[];
  /** The node of all that `parts` do not cover. */
  rest: Plan | undefined;
  /** The node of a record's keys. */
  keys: Plan | undefined;
  /** The description that this was read from. */
  description: unknown;
  /** Where in the whole description the node was first met. */
  at: string;
  /** The keys of the description's long form that `parts` and `rest` were read from. */
  partsKey: string;
  restKey: string;

  // The fields from here on are worked out once all nodes have been read.

  /** The node that does this one's checking: itself, or a plain lazy node's target. */
  target: Plan;
  /** The `type` of that node, if it has no rules to check besides. */
  bareType: Plan["type"] | "ruled";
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
  /** The name of each of `parts`. */
  names: string[];
  exact: boolean;
  /** Whether some field must be an own key, being a name on `Object.prototype`. */
  own: boolean;
}

export interface RecordPlan extends Common {
  type: "record";
  /** Empty: a record is an object without fields. */
  names: string[];
  exact: boolean;
  own: boolean;
  rest: Plan;
}

export interface VariantPlan extends Common {
  type: "variant";
  /** The field that holds the tag. */
  key: string;
  /** The tag of each of `parts`. */
  names: string[];
}

/** A union, or a lazy node, which is a union of one member. */
export interface UnionPlan extends Common {
  type: "union";
  /** The `parts`, with each plain union among them replaced by its own members. */
  members: Plan[];
  /** Worked out by `routesOf`, on first use. */
  routes: Routes | undefined;
}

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

/** One thing, a list of things or nothing, as a new list. */
function listOf(given: unknown): unknown[] {
  return given === undefined || given === null ? [] : [given].flat();
}

/**
 * A node with every field that any kind has, so that the code that runs nodes
 * meets one hidden class. The reader fills in the fields of its kind.
 */
export function createPlan(
  description: unknown,
  node: Keyed,
  at: string,
): Plan {
  return {
    type: node.type,
    optional: !!node.optional,
    nullable: !!node.nullable,
    rules: listOf(node.valid),
    converters: listOf(node.convert),
    default: node.default,
    meta: node.meta,
    parts: [],
    rest: undefined,
    keys: undefined,
    names: [],
    values: [],
    members: [],
    of: undefined,
    key: "",
    minLength: 0,
    exact: !!node.exact,
    own: false,
    description,
    at,
    partsKey: "",
    restKey: "rest",
    target: undefined,
    bareType: "ruled",
    recursive: false,
    maxDepth: 0,
    routes: undefined,
    parsing: undefined,
  } as unknown as Plan;
}

/** Every node that this one holds. */
export function childrenOf(plan: Plan): Plan[] {
  const { parts, rest, keys } = plan;
  return rest || keys ? parts.concat(rest ?? [], keys ?? []) : parts;
}
