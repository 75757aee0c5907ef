import type { Kind } from "../plan/kind.ts";
import { defaultValue } from "../runtime/defaults.ts";
import { type Failure, isFailure } from "../runtime/failure.ts";
import { refusal } from "../runtime/report.ts";
import type { ParseState, PartParser } from "../types/parser.ts";
import { isFunction } from "../values.ts";
import { asFinal } from "./final.ts";
import type { FallbackForm } from "./nodes.ts";
import { readParts } from "./read.ts";
import { withoutData } from "./transform.ts";

/** `String` and its like take an argument, but as a fallback they are meant to get none. */
function asksForCause(value: unknown): value is (cause: object) => unknown {
  const makers: unknown[] = [String, Number, Boolean, Array, Object];
  return isFunction(value) && value.length > 0 && !makers.includes(value);
}

function causeOf(
  input: unknown,
  failure: Failure,
  { expected }: PartParser,
  state: ParseState,
): object {
  // A union finds its issues by parsing again, which would leave the state changed.
  const before = { ...state };
  const { issues } = refusal(failure, expected, state.settings.maxIssues) as {
    issues: unknown;
  };
  Object.assign(state, before);
  return { input, issues };
}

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
    const given = asksForCause(node.value)
      ? node.value(causeOf(value, result, inner, state))
      : defaultValue(node.value);
    // `required` may have taken the flag off the description within.
    return given === undefined
      ? inner.parse(given, state, depthLeft)
      : asFinal(state, given, value);
  },
};
