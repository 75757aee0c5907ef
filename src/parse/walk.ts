// The parser that walks a plan. At each node it converts, checks, strips and reports.
import { LITERAL_SCORE } from "../limits.ts";
import type { ArrayPlan, ObjectPlan, Plan } from "../plan/plan.ts";
import { allowsEmpty, fits } from "../plan/shapes.ts";
import { defaultValue } from "../runtime/defaults.ts";
import { Failure, isFailure } from "../runtime/failure.ts";
import { restored } from "../runtime/origins.ts";
import { addEarlyRules, failedRules } from "../runtime/rules.ts";
import type { Run } from "../runtime/run.ts";
import { endVisit, startVisit } from "../runtime/visits.ts";
import { parseArray } from "./arrays.ts";
import { parseObject } from "./objects.ts";
import { parseUnion, parseVariant } from "./unions.ts";

/** A run of this parser. Generated code has its settings written into it. */
export type Walk = Run<{
  maxIssues: number;
  maxDepth: number;
  /** Whether unknown keys are left out of the data. */
  strips: boolean;
}>;

/** Applies a node's own converters, and then its default. */
export function convert(value: unknown, run: Walk, plan: Plan): unknown {
  if (!run.converts) return value;
  const { converters } = plan;
  for (let i = 0; i < converters.length && value !== undefined; i++) {
    value = converters[i].call(run, value);
  }
  return value === undefined ? defaultValue(plan.default) : value;
}

/** The failure of a value by a node's rules, if it has one. */
function checkRules(
  value: unknown,
  run: Walk,
  plan: Plan,
): Failure | undefined {
  const { rules } = plan;
  for (let i = 0; i < rules.length; i++) {
    const rule = rules[i];
    const outcome = plan.recursive ? rule.call(run, value) : rule(value);
    if (outcome !== true) {
      return failedRules(value, rules, i, outcome, run.limit, run);
    }
  }
}

/** Runs the rules of a node with parts. They get the converted value, with its unknown keys. */
function withRules(
  input: unknown,
  run: Walk,
  result: unknown,
  plan: Plan,
): unknown {
  const { converts, hasEarlyRules } = plan.parsing;
  if (!isFailure(result)) {
    if (allowsEmpty(result, plan)) return result;
    return checkRules(converts ? restored(run, result) : input, run, plan) ??
      result;
  }
  return hasEarlyRules
    ? addEarlyRules(result, restored(run, result.value), plan.rules, run.limit)
    : result;
}

/** Parses a value by a node without parts. */
function parseLeaf(value: unknown, run: Walk, plan: Plan): unknown {
  if (!fits(value, plan)) return new Failure(value);
  if (plan.type === "literal") run.score += LITERAL_SCORE;
  return checkRules(value, run, plan) ?? value;
}

/**
 * Parses a value by a node that is its own target, and gives the data or a failure.
 * It takes the stack at every level of an input, so all that can be is done apart.
 */
export function parseNode(
  value: unknown,
  run: Walk,
  room: number,
  plan: Plan,
  isConverted?: boolean,
): unknown {
  const visit = plan.parsing.caches && !isConverted &&
    startVisit(run, plan, value, room);
  if (visit && visit.isDone) return visit.result;

  if (plan.parsing.convertsValue && !isConverted) {
    value = convert(value, run, plan);
  }
  if (!plan.parsing.membersConvert && allowsEmpty(value, plan)) return value;
  if (plan.parsing.isLeaf) return parseLeaf(value, run, plan);

  let result;
  if (plan.parsing.restores) run.watchers++;
  if (plan.type === "union") {
    result = parseUnion(value, run, room, plan);
    result = orEmpty(result, plan);
  } else if (plan.type === "variant") {
    result = parseVariant(value, run, room, plan);
  } else if (plan.type === "array") {
    result = parseArray(value, run, room, plan);
  } else {
    result = parseObject(value, run, room, plan as ObjectPlan);
  }
  if (plan.parsing.restores) run.watchers--;

  if (plan.rules.length) result = withRules(value, run, result, plan);
  return visit
    ? endVisit(
      run,
      visit,
      result,
      plan.parsing.converts && plan.type === "union",
    )
    : result;
}

/** A value that conversion has left `undefined` or `null` passes by the node's flags. */
function orEmpty(result: unknown, node: Plan): unknown {
  return node.parsing.convertsValue && isFailure(result) &&
      allowsEmpty(result.value, node)
    ? result.value
    : result;
}

/**
 * Whether a value is a primitive that its node takes as it is. The engine inlines this
 * in the loop over a value's parts, so most of a payload costs no call.
 */
export function isBare(value: unknown, node: Plan): boolean {
  const type = node.parsing.bareType;
  if (type === "string") return typeof value === "string";
  if (type === "number") return Number.isFinite(value);
  return type === "boolean" && typeof value === "boolean";
}

/** Parses a value by any node, with short cuts for the usual ones. */
export function parse(
  value: unknown,
  run: Walk,
  room: number,
  node: Plan,
): unknown {
  const { parsing, target } = node;
  if (parsing.isLeaf) {
    if (parsing.convertsValue) value = convert(value, run, target);
    return allowsEmpty(value, node) ? value : parseLeaf(value, run, target);
  }
  if (parsing.convertsValue) {
    return orEmpty(parseNode(value, run, room, target), node);
  }
  if (allowsEmpty(value, node)) return value;
  const type = parsing.bareType;
  if (run.watchers > 0 || type !== "object" && type !== "array") {
    return parseNode(value, run, room, target);
  }
  run.visitCount++;
  return type === "object"
    ? parseObject(value, run, room, target as ObjectPlan)
    : parseArray(value, run, room, target as ArrayPlan);
}
