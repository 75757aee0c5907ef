// Narrows a plan's routes by the sort of value, so that a generated guard goes
// straight to the few members that could pass.
import { type ChoicePlan, isTag, type Plan } from "../plan/plan.ts";
import { decidersOf, isLeaf } from "../plan/shapes.ts";
import { hasText } from "../values.ts";
import { narrowestRoutesOf } from "./routes.ts";

/** A node to try on a value. */
export interface Candidate {
  plan: Plan;
  /** It is the case of a variant, which the tag has selected. */
  isCase?: boolean;
  /** The tag's field, if that needs no second look. */
  settled?: string | undefined;
}

/** What to try, in description order, for each sort of value. */
export interface Candidates {
  primitives: Candidate[];
  arrays: Candidate[];
  key: string;
  /** For objects, by their value at `key`. */
  byTag: Map<unknown, Candidate[]>;
  /** For an object with any other value there. */
  objects: Candidate[];
}

function mayTake(member: Plan, sort: "array" | "object"): boolean {
  if (member.type === "literal") return !member.values.every(hasText);
  if (member.type === "array") return sort === "array";
  if (["unknown", "instance"].includes(member.type) || decidersOf(member)) {
    return true;
  }
  return sort === "object" && !isLeaf(member);
}

/** What is left to try of a member, or a case, once the value has `tag` at `key`. */
export function candidateFor(plan: Plan, key: string, tag: unknown): Candidate {
  if (plan.type !== "object" || plan.own) return { plan };
  const field = plan.parts[plan.names.indexOf(key)];
  const isSettled = field && !field.rules.length &&
    (field.type === "string" && typeof tag === "string" ||
      isTag(field) && field.values.includes(tag));
  return { plan, settled: isSettled ? key : undefined };
}

/** The same for a member, where a variant gives way to the case that `tag` selects. */
function memberFor(plan: Plan, key: string, tag: unknown): Candidate {
  const selected = plan.type === "variant" && plan.key === key &&
    !plan.rules.length && plan.parts[plan.names.indexOf(tag as string)].target;
  return { ...candidateFor(selected || plan, key, tag), isCase: !!selected };
}

export function candidatesOf(plan: ChoicePlan): Candidates {
  const { members } = plan;
  const takesObject = (member: Plan): boolean => mayTake(member, "object");
  const whole = (plans: Plan[]): Candidate[] => plans.map((plan) => ({ plan }));
  const { key, byTag, others } = narrowestRoutesOf(plan);
  const isChoice = members.filter(takesObject).length > 1;
  return {
    primitives: whole(
      members.filter((one) => decidersOf(one) || isLeaf(one)),
    ),
    arrays: whole(members.filter((one) => mayTake(one, "array"))),
    key,
    byTag: new Map((isChoice ? [...byTag] : []).map(([tag, route]) => [
      tag,
      route.filter(takesObject).map((one) => memberFor(one, key, tag)),
    ])),
    objects: whole((isChoice ? others : members).filter(takesObject)),
  };
}
