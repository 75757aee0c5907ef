import { expectedBy, expectedTag } from "../issues/expected.ts";
import { LITERAL_SCORE } from "../limits.ts";
import type { Plan, UnionPlan, VariantPlan } from "../plan/plan.ts";
import { contradicts, routeFor } from "../plan/routes.ts";
import { fits } from "../plan/shapes.ts";
import { Failure } from "../runtime/failure.ts";
import { tooDeep, withTag, wrongTag } from "../runtime/faults.ts";
import { type Engine, Trial } from "../runtime/trial.ts";
import { isObject, type Keyed } from "../values.ts";
import { convert, parse, parseNode, type Walk } from "./walk.ts";

function caseOf(input: Keyed, plan: VariantPlan): Plan | undefined {
  const position = plan.parsing.positions.get(input[plan.key]);
  return position === undefined ? undefined : plan.parts[position].target;
}

/** Parses by the case that the tag selects. Its own converters may select another. */
export function parseVariant(
  input: unknown,
  run: Walk,
  room: number,
  plan: VariantPlan,
): unknown {
  let selected = isObject(input) && caseOf(input, plan);
  const isConverted = !!selected && selected.converters.length > 0;
  if (isConverted) {
    input = convert(input, run, selected as Plan);
    selected = isObject(input) && caseOf(input, plan);
  }
  if (!isObject(input)) return new Failure(input);
  if (!selected) return wrongTag(input, plan.key, expectedTag(plan));

  run.score += LITERAL_SCORE;
  const result = parseNode(input, run, room, selected, isConverted);
  return selected.parsing.converts
    ? withTag(result, input as Keyed, plan.key, expectedTag(plan))
    : result;
}

/** The one member that suits a value; `null` if none does, `undefined` if several may. */
function soleMember(value: unknown, plan: UnionPlan): Plan | null | undefined {
  const { members } = plan;
  if (members.length === 1) return members[0];
  if (plan.parsing.membersConvert) return undefined;
  let sole = null;
  for (const member of members) {
    if (!fits(value, member)) continue;
    if (sole) return undefined;
    sole = member;
  }
  return sole;
}

/** The trial of the members that the value's tags leave. */
function trialOf(
  value: unknown,
  run: Walk,
  plan: UnionPlan,
): Trial<Plan, Walk> {
  const route = plan.parsing.keepsTags ? routeFor(value, plan) : plan.members;
  return new Trial(value, run, route, walked);
}

/**
 * A step counts as a level of nesting, which bounds the stack that it takes. That of a
 * view is a check, and always runs.
 */
function parseStep(
  value: unknown,
  run: Walk,
  room: number,
  { parsing, parts, rest, view }: UnionPlan,
): unknown {
  if (!run.converts && !view) return parse(value, run, room, parts[0]);
  if (room === 0) return tooDeep(value, run.settings.maxDepth);
  const by = (node: Plan) => (value: unknown) =>
    parse(value, run, room - 1, node);
  return parsing.step!(
    value,
    by(parts[0]),
    rest && [by(rest), expectedBy(rest)],
  );
}

export function parseUnion(
  value: unknown,
  run: Walk,
  room: number,
  plan: UnionPlan,
): unknown {
  if (plan.parsing.step) return parseStep(value, run, room, plan);
  let member = soleMember(value, plan);
  if (member === null) return new Failure(value);
  if (member) return parseNode(value, run, room, member);

  const trial = trialOf(value, run, plan);
  while ((member = trial.next())) {
    trial.take(parseNode(value, run, room, member));
  }
  return trial.end(room, plan.members);
}

const walked: Engine<Plan, Walk> = {
  admits: (value, member) =>
    !member.parsing.keepsTags || !isObject(value) ||
    !contradicts(value, member),
  converts: (member) => member.parsing.converts,
  parse: parseNode,
};
