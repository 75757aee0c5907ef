import { callable } from "../rules/callable.ts";

/** To the compiler, a node for any function. */
export interface FunctionNode {
  /** The kind of node. */
  readonly type: "function";
}

/** Any function. What it takes and gives is taken on trust. */
export const anyFunction: FunctionNode = {
  type: "unknown",
  valid: callable,
} as object as FunctionNode;
