// The parser that walks a plan. At each node it converts, checks, strips and reports.
import { LITERAL_SCORE } from "../limits.ts";
import type { ObjectPlan, Plan } from "../plan/plan.ts";
import { allowsEmpty, fitsLeaf } from "../plan/shapes.ts";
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
  for (const converter of plan.converters) {
    if (value !== undefined) value = converter.call(run, value);
  }
  return value === undefined ? defaultValue(plan.default) : value;
}

/** Runs a node's rules, which get the converted value with its unknown keys. */
function checkRules(
  input: unknown,
  result: unknown,
  run: Walk,
  { rules, parsing }: Plan,
): unknown {
  if (isFailure(result)) {
    return parsing.hasEarlyRules
      ? addEarlyRules(result, restored(run, result.value), rules, run.limit)
      : result;
  }
  const value = parsing.converts ? restored(run, result) : input;
  for (let i = 0; i < rules.length; i++) {
    const outcome = rules[i].call(run, value);
    if (outcome !== true) {
      return failedRules(value, rules, i, outcome, run.limit, run);
    }
  }
  return result;
}

function parseLeaf(value: unknown, run: Walk, plan: Plan): unknown {
  if (!fitsLeaf(value, plan)) return new Failure(value);
  if (plan.type === "literal") run.score += LITERAL_SCORE;
  return value;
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
  isConverted = false,
): unknown {
  const { parsing } = plan;
  const visit = run.watchers > 0 && parsing.caches && !isConverted &&
    startVisit(run, plan, value, room);
  if (visit && visit.isDone) return visit.result;

  if (parsing.convertsValue && !isConverted) value = convert(value, run, plan);
  if (!parsing.membersConvert && allowsEmpty(value, plan)) return value;

  let result;
  if (parsing.restores) run.watchers++;
  switch (plan.type) {
    case "object":
    case "record":
      result = parseObject(value, run, room, plan);
      break;
    case "array":
      result = parseArray(value, run, room, plan);
      break;
    case "union":
      result = orEmpty(parseUnion(value, run, room, plan), plan);
      break;
    case "variant":
      result = parseVariant(value, run, room, plan);
      break;
    default:
      result = parseLeaf(value, run, plan);
  }
  if (parsing.restores) run.watchers--;

  if (plan.rules.length && !allowsEmpty(result, plan)) {
    result = checkRules(value, result, run, plan);
  }
  return visit
    ? endVisit(run, visit, result, parsing.converts && plan.type === "union")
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
 * Parses a value by any node, with short cuts for the usual ones. The engine inlines
 * this in the loop over a value's parts, so strings and numbers cost no call.
 */
export function parse(
  value: unknown,
  run: Walk,
  room: number,
  node: Plan,
): unknown {
  const type = node.bareType;
  if (node.parsing.convertsValue) {
    return orEmpty(parseNode(value, run, room, node.target), node);
  }
  if (type === "string" && typeof value === "string") return value;
  if (type === "number" && Number.isFinite(value)) return value;
  if (type === "boolean" && typeof value === "boolean") return value;
  if (allowsEmpty(value, node)) return value;
  return type === "object" && !run.watchers
    ? parseObject(value, run, room, node.target as ObjectPlan)
    : parseNode(value, run, room, node.target);
}
