// The intersection of two descriptions of which one has a custom kind. Each parses the
// value as it came, and their data is united.
import { walk } from "../guard/walk.ts";
import { nodesOf } from "../plan/graph.ts";
import type { Kind } from "../plan/kind.ts";
import type { Plan } from "../plan/plan.ts";
import { readPlan } from "../plan/read.ts";
import { cached } from "../runtime/context.ts";
import {
  addChild,
  type ChildFailure,
  Failure,
  isFailure,
} from "../runtime/failure.ts";
import type { ParseState, PartParser } from "../types/parser.ts";
import { beside } from "./beside.ts";
import { readWithGuardFlags } from "./empty_values.ts";
import { asFinal } from "./final.ts";
import type { IntersectionForm } from "./nodes.ts";
import { unite } from "./unite.ts";
import {
  flagsOf,
  flagsOfBoth,
  givesAnything,
  isAnything,
  reachedFrom,
} from "./wrappers.ts";

/** The two sides. One that says nothing about the data comes last. */
function orderedSides({ of: [a, b] }: IntersectionForm): object[] {
  return isAnything(a) ? [b, a] : [a, b];
}

/** Whether no description says which keys the data has. */
function hasUnknownOutput(node: IntersectionForm): boolean {
  return reachedFrom(node, "output").some((one) =>
    one.type === "transform" && !one.to
  );
}

/** A required `unknown` on one side makes the other side's optional value a required one. */
function refusesUndefined(node: IntersectionForm): boolean {
  return !flagsOfBoth(node.of).optional && !hasUnknownOutput(node) &&
    node.of.some((side) => flagsOf(side).optional && !givesAnything(side));
}

/** For each side, the plan of a guard for the united data. */
function outputsOf(node: IntersectionForm, isExact: boolean): Plan[] {
  const sides = orderedSides(node);
  const allowsAnyKey = hasUnknownOutput(node);
  const unknownKeys = isExact && !allowsAnyKey ? "reject" : "strip";
  return sides.map((one, i) => {
    const description = beside(one, sides[1 - i], unknownKeys);
    const output = readPlan(description, { side: "output", unknownKeys });
    for (const plan of nodesOf(output)) {
      if (plan.type !== "object") continue;
      plan.exact = !allowsAnyKey && (isExact || plan.exact);
    }
    return output;
  });
}

/** What is worked out once for a node. */
interface Analysis {
  /** Whether the first side alone gives the data. */
  firstDecides: boolean;
  refusesUndefined: boolean;
  /** The result of `outputsOf` without `unknownKeys: "reject"`, and with it. */
  outputs: [Plan[]?, Plan[]?];
}

const analyses: WeakMap<object, Analysis> = /* @__PURE__ */ new WeakMap();

function analysisOf(node: IntersectionForm): Analysis {
  if (!analyses.has(node)) {
    analyses.set(node, {
      firstDecides: isAnything(orderedSides(node)[1]),
      refusesUndefined: refusesUndefined(node),
      outputs: [],
    });
  }
  return analyses.get(node)!;
}

/** The failures within one, with those that are about the same value opened. */
function flatten(child: ChildFailure): ChildFailure[] {
  return child.key === undefined && child.failure.parts
    ? child.failure.parts.flatMap(flatten)
    : [child];
}

/** The failures of both sides as one. A key that both refuse is reported by the first. */
function joinFailures(
  value: unknown,
  results: unknown[],
  sides: PartParser[],
): Failure {
  const failures = results.filter(isFailure);
  const [first, second] = results.map((failure, i) =>
    isFailure(failure)
      ? flatten({ key: undefined, failure, expected: sides[i].expected })
      : []
  );
  // The place reports a value that is missing, or that the first side does not take.
  const bare = failures.find((failure) =>
    !failure.parts && (failure === results[0] || value === undefined)
  );
  const all = first.concat(
    second.filter(({ key }) => !first.some((other) => other.key === key)),
  );
  const joined = failures.find(({ count }) => count === Infinity) ?? bare ??
    all.reduce<Failure | undefined>(
      (failure, child) => addChild(failure, value, child),
      undefined,
    ) ?? failures[0];
  return joined.parts || joined.value === value
    ? joined
    : addChild(undefined, value, first[0] ?? second[0]);
}

function parseSides(
  value: unknown,
  sides: PartParser[],
  state: ParseState,
  depthLeft: number,
): unknown[] {
  const { holder, key } = state;
  // Both sides may enter the same parts, as the members of a union do.
  state.remembers++;
  const results = sides.map((side) => {
    Object.assign(state, { holder, key });
    return side.parse(value, state, depthLeft);
  });
  state.remembers--;
  return results;
}

/** Whether one side has added a key that the other side's type does not allow. */
function isSpoilt(
  node: IntersectionForm,
  data: unknown,
  results: unknown[],
  { settings: { isExact = false } }: ParseState,
): boolean {
  const guards = analysisOf(node).outputs[Number(isExact)] ??= outputsOf(
    node,
    isExact,
  );
  return results.some((own, i) =>
    own !== data && !walk(data, guards[i]) && walk(own, guards[i])
  );
}

export const INTERSECTION: Kind<IntersectionForm> = {
  wraps: 2,

  partsOf(node, { unknownKeys = "strip" }): object[] {
    const [a, b] = orderedSides(node);
    return [beside(a, b, unknownKeys), beside(b, a, unknownKeys)];
  },

  // The output has the flags that both sides have.
  read: readWithGuardFlags,

  conversions(node, { parts }) {
    const { optional, nullable } = flagsOfBoth(node.of);
    return {
      convertsValue: true,
      replacesValue: true,
      fills: parts.every((side) => side.optional || side.parsing.fills),
      givesUndefined: optional,
      givesNull: nullable,
    };
  },

  passes(node, value, sides, context): boolean {
    if (value === undefined && analysisOf(node).refusesUndefined) return false;
    // If both sides are recursive, each level would else double the work.
    const known = cached(context, node, () => new Map<unknown, boolean>());
    if (!known.has(value)) known.set(value, sides.every((side) => side(value)));
    return known.get(value)!;
  },

  parse(node, value, sides, state, depthLeft): unknown {
    const results = parseSides(value, sides, state, depthLeft);
    if (results.some(isFailure)) return joinFailures(value, results, sides);

    const { firstDecides, refusesUndefined } = analysisOf(node);
    const data = firstDecides ? results[0] : unite(results[0], results[1]);
    if (data === undefined && refusesUndefined) return new Failure(value);
    // The JSON of an encoder's sides is not what their rules are for.
    const failure = !isFailure(data) && !node["~encodes"] &&
        isSpoilt(node, data, results, state)
      ? new Failure(data, {
        code: "failed_rule",
        message: "expected data that suits both sides of the intersection",
      })
      : data;
    return isFailure(failure)
      ? addChild(undefined, value, { key: undefined, failure })
      : asFinal(state, data, value);
  },
};
