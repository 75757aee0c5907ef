import type { Kind } from "../plan/kind.ts";
import { addChild, isFailure } from "../runtime/failure.ts";
import { handled } from "../runtime/promises.ts";
import { addRule } from "../runtime/rules.ts";
import { holds, passesEmpty, readWithGuardFlags } from "./empty_values.ts";
import type { CheckForm } from "./nodes.ts";

/** A predicate on the data of a description, which has passed. */
export const CHECK: Kind<CheckForm> & { passesEmpty: typeof passesEmpty } = {
  wraps: 1,

  partsOf: ({ of }) => [of],

  read: readWithGuardFlags,

  // The predicate also gets an absent key and `null`, so those have to be parsed.
  conversions(_, { parts: [{ optional, nullable, parsing }] }) {
    const fills = optional || parsing.fills;
    return { fills, convertsValue: fills || nullable || parsing.convertsValue };
  },

  passes: (node, value, [inner]) => inner(value) && holds(node, value),

  // A generated guard calls this in place of testing the flags.
  passesEmpty,

  parse(node, value, [inner], state, depthLeft): unknown {
    const data = inner.parse(value, state, depthLeft);
    if (isFailure(data)) return data;
    const outcome = handled(node.predicate(node["~encodes"] ? value : data));
    const isPromise = outcome instanceof Promise;
    if (outcome && !isPromise) return data;
    const fault = isPromise
      ? "a check gave a promise: use refineAsync"
      : node.fault;
    const failure = addRule(undefined, data, () => false, fault);
    // The failure keeps the input as its value, since the node's flags are about that.
    return addChild(undefined, value, { key: undefined, failure });
  },
};
