// Some kinds of node can only be made by a builder or by `describe`. Such a node carries
// the code of its kind, so that a program which has none does not bundle that code.
import type { Side } from "../types/infer.ts";
import type { ParseState, PartParser } from "../types/parser.ts";
import type { RuleContext } from "../types/rule.ts";
import type { Keyed } from "../values.ts";
import type { Conversions } from "./conversions.ts";
import type { Plan } from "./plan.ts";

export type CustomType =
  | "transform"
  | "fallback"
  | "check"
  | "intersection"
  | "map"
  | "set"
  | "tuple-with-end"
  | "signatures";

/** What a description is read for. Only custom kinds look at it. */
export interface Purpose {
  /** Without one it is read for a guard, which checks the output but needs all of it described. */
  side?: Side | undefined;
  /** Whether code is generated from the plan, so that no function of the user's may be called yet. */
  isGenerated?: boolean | undefined;
  /** Whether the source is a form or a query, in which no `Map` or `Set` can be sent. */
  isText?: boolean | undefined;
  unknownKeys?: "strip" | "keep" | "reject" | undefined;
}

/** The code of a custom kind, which its nodes have under `"~kind"`. */
export interface Kind<Node = unknown> {
  /**
   * How many of the parts get the node's own value. They come first. A kind that has
   * none is a container.
   */
  readonly wraps: number;

  /**
   * The descriptions that become the plan's `parts`. The first one says which values the
   * node takes; for a container, that is without their contents. `at` is for errors.
   */
  partsOf(node: Node, purpose: Purpose, at: string): unknown[];

  /** Gives the fields that a plan has because of its kind. `meetAll` reads some parts. */
  read(
    plan: Plan,
    meetAll: (parts: object, tags?: Keyed) => Plan[],
    tags: Keyed | undefined,
    purpose?: Purpose,
  ): object;

  /** What differs from a lazy node that leads to the wrapped parts. */
  conversions(node: Node, plan: Plan): Partial<Conversions>;

  /** The guard. A kind that `read` turns into a lazy node needs none. */
  passes?(
    node: Node,
    value: unknown,
    parts: ((value: unknown) => boolean)[],
    context: RuleContext | undefined,
  ): boolean;

  /**
   * Gives the data, or a `Failure`. The node's own flags, conversions and rules are the
   * engine's.
   */
  parse(
    node: Node,
    value: unknown,
    parts: PartParser[],
    state: ParseState,
    depthLeft: number,
  ): unknown;
}
