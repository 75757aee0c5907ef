import { MAX_PLACE } from "../limits.ts";
import { nodesOf } from "../plan/graph.ts";
import type { Kind } from "../plan/kind.ts";
import type { Plan } from "../plan/plan.ts";
import { cached } from "../runtime/context.ts";
import { addChild, Failure, isFailure } from "../runtime/failure.ts";
import { handled } from "../runtime/promises.ts";
import { failedRules } from "../runtime/rules.ts";
import type { ParseState, PartParser } from "../types/parser.ts";
import { asFinal } from "./final.ts";
import type { TransformForm } from "./nodes.ts";
import { readParts } from "./read.ts";
import { flagsOf, givesAnything } from "./wrappers.ts";

/**
 * The result of `refuse`. You only need this type to annotate a function that
 * returns it.
 */
export class Refused {
  /**
   * Never present at run time. Declaration files drop private members, so this tells it
   * from data.
   */
  declare readonly "~refused": true;
  readonly #faults: unknown;

  /** Use `refuse`. */
  constructor(faults: unknown) {
    this.#faults = faults;
  }

  /** The failure of `value`, as if a rule had refused it. */
  static failureOf(refused: Refused, value: unknown): unknown {
    return failedRules(value, [() => false], 0, refused.#faults, 1);
  }
}

/** Stands for the output of a transform without `to`. */
export const UNDESCRIBED = { type: "unknown" };

/**
 * The result for a value whose data would come from a step that is not run. It has no
 * issue of its own, but as a failure it keeps the rules above it from getting the input.
 */
export function withoutData(value: unknown): Failure {
  return Object.assign(new Failure(value), { count: 0, parts: [] });
}

/** If both sides led back to the transform, each level of an input would double the work. */
function checkRecursion(plan: Plan): void {
  const isDoubled = plan.recursive && plan.parts.length > 1 &&
    plan.parts.every((side) => nodesOf(side).includes(plan));
  if (!isDoubled) return;
  throw new TypeError(
    `Cannot use the transform at ${
      plan.at.slice(0, MAX_PLACE)
    }: both its input and its output contain the transform itself, so its step would run again on its own results. Describe the output without it`,
  );
}

/** The results of one step, by the value that it ran for, and for a primitive by its place. */
type StepResults = Map<unknown, Map<unknown, StepRun[]>>;

interface StepRun {
  value: unknown;
  made: unknown;
}

/** Runs the step once for a value, although several members of a union may ask for it. */
function runStep(
  { step }: TransformForm,
  value: unknown,
  data: unknown,
  state: ParseState,
): unknown {
  if (!state.remembers) return handled(step(data));
  const results = cached(state, step, (): StepResults => new Map());
  const [holder, key] = Object(value) === value
    ? [value, step]
    : [state.holder, state.key];
  if (!results.has(holder)) results.set(holder, new Map());
  const byKey = results.get(holder)!;
  const runs = byKey.get(key) ?? [];
  const known = runs.find((run) => Object.is(run.value, value));
  if (known) return known.made;
  const made = handled(step(data));
  byKey.set(key, [...runs, { value, made }]);
  return made;
}

/** The data or the failure for what the step has returned. */
function parseOutput(
  made: unknown,
  data: unknown,
  to: PartParser | undefined,
  state: ParseState,
  depthLeft: number,
): unknown {
  if (made instanceof Refused) return Refused.failureOf(made, data);
  if (!to) return made;
  if (made instanceof Promise && !to.takesPromise) {
    const message = "a step gave a promise, but transforms are synchronous";
    return new Failure(made, { code: "failed_rule", message });
  }
  return to.parse(made, state, depthLeft);
}

export const TRANSFORM: Kind<TransformForm> = {
  wraps: 1,

  partsOf({ from, to, ensures }, { side }, at): object[] {
    if (side === "input") return to && to !== ensures ? [from, to] : [from];
    if (to || side) return [to ?? UNDESCRIBED];
    throw new TypeError(
      `Cannot check what the transform at ${
        at.slice(0, MAX_PLACE)
      } gives: pass it a description of that as its third argument`,
    );
  },

  // On the output side it is just `to`. Its default is an input.
  read: (plan, meetAll, tags, purpose) => ({
    ...readParts(plan, meetAll, tags, purpose),
    ...purpose?.side !== "input" &&
      { type: "lazy", kind: undefined, default: undefined },
  }),

  conversions({ to }, plan) {
    checkRecursion(plan);
    const [from] = plan.parts;
    const flags = to && flagsOf(to);
    return {
      convertsValue: true,
      replacesValue: true,
      fills: from.optional || from.parsing.fills,
      givesUndefined: !!flags?.optional,
      givesNull: !!flags?.nullable,
      needsKey: !!to && givesAnything(to),
    };
  },

  parse(node, value, [from, to], state, depthLeft): unknown {
    // A record's key that cannot be converted has to be an output as it stands.
    if (!state.converts && !state.explains) {
      return (to ?? from).parse(value, state, depthLeft);
    }
    const { holder, key } = state;
    const data = from.parse(value, state, depthLeft);
    if (isFailure(data)) return data;
    if (state.explains) return withoutData(value);

    // Parsing an object moves the place, which the step's memo and the caller still need.
    state.holder = holder;
    state.key = key;
    const made = runStep(node, value, data, state);
    const result = parseOutput(made, data, to, state, depthLeft);
    state.holder = holder;
    state.key = key;
    if (!isFailure(result)) return asFinal(state, result, value);
    // The failure keeps the input as its value, since the node's flags are about that.
    const child = { key: undefined, failure: result, expected: to?.expected };
    return addChild(undefined, value, child);
  },
};
