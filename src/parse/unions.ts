import { fits } from "../guard/fits.ts";
import { expectedTag } from "../issues/expected.ts";
import { LITERAL_SCORE } from "../limits.ts";
import type { ChoicePlan, Plan, VariantPlan } from "../plan/plan.ts";
import { positionsOf, type WalkedParser } from "../plan/prepare.ts";
import { Failure } from "../runtime/failure.ts";
import { withTag, wrongTag } from "../runtime/faults.ts";
import { candidatesFor } from "../unions/candidates.ts";
import { UnionMatch } from "../unions/match.ts";
import { isObject, type Keyed } from "../values.ts";
import { asParsers } from "./node_parser.ts";
import { convert, parseNode, type WalkState } from "./walk.ts";

function caseOf(input: Keyed, plan: VariantPlan): Plan | undefined {
  const position = positionsOf(plan).get(input[plan.key]);
  return position === undefined ? undefined : plan.parts[position].target;
}

/** Parses by the case that the tag selects. Its own converters may select another. */
export function parseVariant(
  input: unknown,
  state: WalkState,
  depthLeft: number,
  plan: VariantPlan,
): unknown {
  let selected = isObject(input) && caseOf(input, plan);
  const isConverted = !!selected && selected.converters.length > 0;
  if (isConverted) {
    input = convert(input, state, selected as Plan);
    selected = isObject(input) && caseOf(input, plan);
  }
  if (!isObject(input)) return new Failure(input);
  if (!selected) return wrongTag(input, plan.key, expectedTag(plan));

  state.score += LITERAL_SCORE;
  const result = parseNode(input, state, depthLeft, selected, isConverted);
  return selected.parsing.converts
    ? withTag(result, input as Keyed, plan.key, expectedTag(plan))
    : result;
}

/**
 * The one member that takes this kind of value; `null` if none does, `undefined` if
 * several may.
 */
function soleMember(value: unknown, plan: ChoicePlan): Plan | null | undefined {
  const { members } = plan;
  if (members.length === 1) return members[0];
  if (plan.parsing.innerConverts) return undefined;
  let sole = null;
  for (const member of members) {
    if (!fits(value, member)) continue;
    if (sole) return undefined;
    sole = member;
  }
  return sole;
}

function startMatch(
  value: unknown,
  state: WalkState,
  plan: ChoicePlan,
): UnionMatch<WalkedParser> {
  const { keepsTags, strategy } = plan.parsing;
  const members = keepsTags ? candidatesFor(value, plan) : plan.members;
  return new UnionMatch(value, state, asParsers(members), strategy);
}

export function parseUnion(
  value: unknown,
  state: WalkState,
  depthLeft: number,
  plan: ChoicePlan,
): unknown {
  const sole = soleMember(value, plan);
  if (sole === null) return new Failure(value);
  if (sole) return parseNode(value, state, depthLeft, sole);

  const match = startMatch(value, state, plan);
  for (let member; (member = match.next());) {
    match.take(parseNode(value, state, depthLeft, member.plan));
  }
  return match.end(depthLeft, asParsers(plan.members));
}
