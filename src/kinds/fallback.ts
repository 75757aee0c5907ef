import type { Kind } from "../plan/kind.ts";
import { defaultValue } from "../runtime/defaults.ts";
import { isFailure } from "../runtime/failure.ts";
import { asFinal } from "./final.ts";
import type { FallbackForm } from "./nodes.ts";
import { readParts } from "./read.ts";
import { withoutData } from "./transform.ts";

export const FALLBACK: Kind<FallbackForm> = {
  wraps: 1,

  partsOf: ({ of }) => [of],

  // On the output side it is just the description within.
  read: (plan, meetAll, tags, purpose) => ({
    ...readParts(plan, meetAll, tags, purpose),
    ...purpose?.side !== "input" && { type: "lazy", kind: undefined },
  }),

  conversions: () => ({
    convertsValue: true,
    replacesValue: true,
    fills: true,
    fallsBack: true,
  }),

  parse(node, value, [inner], state, depthLeft): unknown {
    const result = inner.parse(value, state, depthLeft);
    // Too deep an input stays refused, or a cycle would be walked again and again.
    if (!isFailure(result) || result.count === Infinity) return result;
    if (!state.converts) {
      return value === undefined ? withoutData(value) : result;
    }
    const given = defaultValue(node.value);
    // `required` may have taken the flag off the description within.
    return given === undefined
      ? inner.parse(given, state, depthLeft)
      : asFinal(state, given, value);
  },
};
