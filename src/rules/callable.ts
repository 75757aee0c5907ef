import { isFunction } from "../values.ts";

/** The rule of the node that `describe` writes for a function. */
export function callable(value: unknown): true | string {
  return isFunction(value) || "expected a function";
}
