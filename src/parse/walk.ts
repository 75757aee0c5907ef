// The parser that walks a plan. At each node it converts, checks, strips and reports.
import { passesPrimitive } from "../guard/primitive_checks.ts";
import { LITERAL_SCORE } from "../limits.ts";
import {
  type ArrayPlan,
  type CustomPlan,
  isCustom,
  type LeafPlan,
  type ObjectPlan,
  type Plan,
} from "../plan/plan.ts";
import { allowsEmpty, takesPromise } from "../plan/shapes.ts";
import { defaultValue } from "../runtime/defaults.ts";
import { Failure, isFailure } from "../runtime/failure.ts";
import { tooDeep } from "../runtime/faults.ts";
import { handled } from "../runtime/promises.ts";
import { failedRules } from "../runtime/rules.ts";
import { withUnknownKeys } from "../runtime/sources.ts";
import type { ParseSettings, ParseState } from "../types/parser.ts";
import { recall, remember } from "../unions/memo.ts";
import { parseArray } from "./arrays.ts";
import { asParsers } from "./node_parser.ts";
import { parseObject } from "./objects.ts";
import { parseUnion, parseVariant } from "./unions.ts";

/** The state of this parser. Generated code has its settings written into it. */
export type WalkState = ParseState<
  ParseSettings & {
    maxDepth: number;
    /** Whether unknown keys are left out of the data. */
    strips: boolean;
  }
>;

function isUnwantedPromise(value: unknown, plan: Plan): boolean {
  return typeof value === "object" && value instanceof Promise &&
    !takesPromise(plan);
}

/** Applies a node's own converters, and then its default. */
export function convert(value: unknown, state: WalkState, plan: Plan): unknown {
  if (!state.converts) return value;
  const { converters } = plan;
  for (let i = 0; i < converters.length && value !== undefined; i++) {
    value = handled(converters[i].call(state, value));
    if (isUnwantedPromise(value, plan)) break;
  }
  return value === undefined ? defaultValue(plan.default) : value;
}

/** The failure of a value by a node's rules, if it has one. */
function checkRules(
  value: unknown,
  state: WalkState,
  plan: Plan,
): Failure | undefined {
  const { rules } = plan;
  for (let i = 0; i < rules.length; i++) {
    const rule = rules[i];
    const outcome = plan.recursive ? rule.call(state, value) : rule(value);
    if (outcome !== true) {
      return failedRules(value, rules, i, outcome, state.limit, state);
    }
  }
}

/** Runs the rules of a node with parts. They get the converted value, with its unknown keys. */
function withRules(
  input: unknown,
  state: WalkState,
  result: unknown,
  plan: Plan,
): unknown {
  const { needsUnknownKeys, earlyRules, givesUndefined, givesNull } =
    plan.parsing;
  if (isFailure(result)) {
    return earlyRules?.(
      result as never,
      withUnknownKeys(state, result.value),
      plan.rules,
      state.limit,
    ) ?? result;
  }
  if (result === undefined ? givesUndefined : result === null && givesNull) {
    return result;
  }
  const value = needsUnknownKeys ? withUnknownKeys(state, result) : input;
  return checkRules(value, state, plan) ?? result;
}

/** Parses a value by a node without parts. */
function parseLeaf(value: unknown, state: WalkState, plan: LeafPlan): unknown {
  if (!passesPrimitive(value, plan)) return new Failure(value);
  if (plan.type === "literal") state.score += LITERAL_SCORE;
  return checkRules(value, state, plan) ?? value;
}

/** A node of a custom kind counts as one level of depth, which bounds the stack that it takes. */
function parseCustom(
  value: unknown,
  state: WalkState,
  depthLeft: number,
  plan: CustomPlan,
): unknown {
  if (depthLeft === 0) return tooDeep(value, state.settings.maxDepth);
  return plan.kind.parse(
    plan.description,
    value,
    asParsers(plan.parts),
    state,
    depthLeft - 1,
  );
}

/**
 * Parses a value by a node that is its own target, and gives the data or a failure. It is
 * on the call stack at every level of an input, so it has few variables.
 */
export function parseNode(
  value: unknown,
  state: WalkState,
  depthLeft: number,
  plan: Plan,
  isConverted?: boolean,
): unknown {
  const entry = plan.parsing.memoizes && !isConverted &&
    recall(state, plan, value, depthLeft);
  if (entry && entry.isDone) return entry.result;

  if (plan.parsing.convertsValue && !isConverted) {
    const sent = value;
    value = convert(sent, state, plan);
    if (
      plan.converters.length && value !== sent && isUnwantedPromise(value, plan)
    ) {
      return new Failure(value);
    }
  }
  if (allowsEmpty(value, plan.parsing)) return value;

  let result;
  if (plan.parsing.needsUnknownKeys) state.remembers++;
  switch (plan.type) {
    case "object":
    case "record":
      result = parseObject(value, state, depthLeft, plan);
      break;
    case "array":
      result = parseArray(value, state, depthLeft, plan);
      break;
    case "union":
    case "lazy":
      result = parseUnion(value, state, depthLeft, plan);
      break;
    case "variant":
      result = parseVariant(value, state, depthLeft, plan);
      break;
    default:
      if (!isCustom(plan)) return parseLeaf(value, state, plan);
      result = parseCustom(value, state, depthLeft, plan);
  }
  if (plan.parsing.needsUnknownKeys) state.remembers--;

  // An inner node has refused an empty value, or made one, that this node's flags allow.
  if (
    plan.parsing.innerConverts && isFailure(result) &&
    allowsEmpty(result.value, plan)
  ) result = result.value;
  if (plan.rules.length) result = withRules(value, state, result, plan);
  return entry ? remember(state, entry, result, plan.parsing.converts) : result;
}

/**
 * Whether a value is a primitive that its node takes as it is. V8 inlines this
 * in the loop over a value's parts, so most of a payload costs no call.
 */
export function isBare(value: unknown, node: Plan): boolean {
  const type = node.parsing.bareType;
  if (type === "string") return typeof value === "string";
  if (type === "number") return Number.isFinite(value);
  return type === "boolean" && typeof value === "boolean";
}

/**
 * Parses a value by any node, with short cuts for the usual ones. It stands at `key` of
 * `holder`.
 */
export function parse(
  value: unknown,
  state: WalkState,
  depthLeft: number,
  node: Plan,
  holder = state.holder,
  key = state.key,
): unknown {
  const { parsing, target } = node;
  if (parsing.isLeaf) {
    if (parsing.convertsValue) value = convert(value, state, target);
    return allowsEmpty(value, node)
      ? value
      : parseLeaf(value, state, target as LeafPlan);
  }
  if (parsing.convertsValue) {
    state.holder = holder;
    state.key = key;
  } else if (allowsEmpty(value, node)) return value;
  const type = parsing.bareType;
  if (state.remembers > 0 || type !== "object" && type !== "array") {
    return parseNode(value, state, depthLeft, target);
  }
  state.visitCount++;
  return type === "object"
    ? parseObject(value, state, depthLeft, target as ObjectPlan)
    : parseArray(value, state, depthLeft, target as ArrayPlan);
}
