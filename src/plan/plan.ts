import type { Converter } from "../types/annotations.ts";
import type { Rule } from "../types/rule.ts";
import type { Keyed } from "../values.ts";
import type { CustomType, Kind } from "./kind.ts";
import { asNode } from "./long_form.ts";
import type { Parsing } from "./prepare.ts";

/** Which empty values pass: `undefined`, and `null`. */
export interface NodeFlags {
  optional: boolean;
  nullable: boolean;
}

/** A field whose value has to be one of a list, and so can tell objects apart. */
export interface Tag {
  key: string;
  values: unknown[];
}

/** For each value of a tag, the members that allow it, in description order. */
export type Routes = Map<unknown, Plan[]>;

/** What the nodes of every kind have. A union has a flag if any of its members does. */
interface Common extends NodeFlags {
  rules: Rule<unknown>[];
  converters: Converter[];
  default: unknown;
  /**
   * The nodes that are listed: fields, a tuple's items, cases, members, or a custom kind's
   * parts.
   */
  parts: Plan[];
  /** The name of each of `parts`, if they are fields or cases. */
  names: string[];
  /** The node of all that `parts` do not cover. */
  rest: Plan | undefined;
  /** The node of the keys that are no fields. */
  keys: Plan | undefined;
  /** The description that this was read from. */
  description: unknown;
  /** Where in the whole description the node was first met. */
  at: string;
  /** The fields that enclosing variants add to their case. */
  tagFields: Keyed | undefined;

  // The fields from here on are worked out once all nodes have been read.

  /** The node that does this one's checking: itself, or a plain lazy node's target. */
  target: Plan;
  /** The `type` of that node, for the engines' short cuts; `""` if it has rules. */
  bareType: Plan["type"] | "";
  /** The targets that it may hand its value on to, with plain unions replaced by theirs. */
  members: Plan[];
  /** For a member of a union: those of its fields that are tags. */
  tags: Tag[];
  /** Whether a cycle can be reached from here. A chain of over `MAX_HEIGHT` nodes counts as one. */
  recursive: boolean;
  /** How many arrays and objects deep an input may be. */
  maxDepth: number;
  /** What a parser has to know besides. Only schemas set it. */
  parsing: Parsing;
}

/** A kind that the engines themselves know. */
interface BuiltInKind extends Common {
  kind: undefined;
}

export interface PrimitivePlan extends BuiltInKind {
  type:
    | "string"
    | "number"
    | "boolean"
    | "bigint"
    | "symbol"
    | "null"
    | "unknown";
}

export interface LiteralPlan extends BuiltInKind {
  type: "literal";
  values: unknown[];
}

export interface InstancePlan extends BuiltInKind {
  type: "instance";
  of: abstract new (...args: never) => unknown;
}

/** An array or a tuple. An array has `rest` alone. */
export interface ArrayPlan extends BuiltInKind {
  type: "array";
  minLength: number;
}

export interface ObjectPlan extends BuiltInKind {
  type: "object";
  exact: boolean;
  /** Whether some field must be an own key, being a name on `Object.prototype`. */
  own: boolean;
}

/** A record is an object without fields. */
export interface RecordPlan extends BuiltInKind {
  type: "record";
  exact: boolean;
  own: boolean;
  rest: Plan;
}

export interface VariantPlan extends BuiltInKind {
  type: "variant";
  /** The field that holds the tag. */
  key: string;
}

/** What a node has that hands its value on to its `members`. */
interface Choice extends BuiltInKind {
  /** The first field that a member has for a tag. Without one, it has no routes. */
  key: string;
  /** By that field. They are worked out on first use. */
  routes: Routes | undefined;
}

export interface UnionPlan extends Choice {
  type: "union";
}

/** Its one part is its target. If that is a plain union, it has the union's members. */
export interface LazyPlan extends Choice {
  type: "lazy";
}

/** A node that brings its own code. */
export interface CustomPlan extends Common {
  type: CustomType;
  kind: Kind;
}

export type LeafPlan = PrimitivePlan | LiteralPlan | InstancePlan;

export type ChoicePlan = UnionPlan | LazyPlan;

export type AnyObject = ObjectPlan | RecordPlan;

/** A node whose value is an array or an object with described parts. */
export type ContainerPlan = ArrayPlan | ObjectPlan | RecordPlan;

/** A description once it has been read. It is data, and knows no engine. */
export type Plan =
  | LeafPlan
  | ContainerPlan
  | VariantPlan
  | ChoicePlan
  | CustomPlan;

/**
 * A node with every field that any kind has, so that the code that runs nodes
 * meets one hidden class. The reader fills in the fields of its kind, and
 * linking adds the same others to all.
 */
export function createPlan(
  description: unknown,
  at: string,
  tagFields?: Keyed,
): Plan {
  const node = asNode(description);
  return {
    description,
    at,
    tagFields,
    type: node.type,
    optional: !!node.optional,
    nullable: !!node.nullable,
    exact: !!node.exact,
    // `flat` would take three times as long.
    rules: ([] as unknown[]).concat(node.valid ?? []),
    converters: ([] as unknown[]).concat(node.convert ?? []),
    default: node.default,
    kind: node["~kind"],
    parts: [],
    names: [],
    minLength: 0,
    own: false,
    key: undefined,
    keys: undefined,
    rest: undefined,
    of: undefined,
    values: undefined,
    target: undefined,
    members: [],
    tags: [],
    routes: undefined,
    parsing: undefined,
  } as unknown as Plan;
}

/** Every node that this one holds. */
export function childrenOf(plan: Plan): Plan[] {
  return plan.rest || plan.keys
    ? [...plan.parts, plan.rest, plan.keys].filter((child) => child) as Plan[]
    : plan.parts;
}

export function isChoice(plan: Plan): plan is ChoicePlan {
  return plan.type === "union" || plan.type === "lazy";
}

export function isCustom(plan: Plan): plan is CustomPlan {
  return !!plan.kind;
}

export function isTag(plan: Plan): plan is LiteralPlan {
  return plan.type === "literal" && !plan.optional && !plan.nullable;
}
