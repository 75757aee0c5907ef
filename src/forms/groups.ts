// How the nodes of a plan take their parts from the tree of names.
import { fits } from "../guard/fits.ts";
import { innerOf } from "../plan/conversions.ts";
import { spread } from "../plan/graph.ts";
import { heightsOf } from "../plan/heights.ts";
import type { Plan } from "../plan/plan.ts";
import { alternativesOf, decidersOf } from "../plan/shapes.ts";
import type { Converter, KnownConverter } from "../types/annotations.ts";
import { addTo, isPlain } from "../values.ts";
import {
  hasSteps,
  hasTooManySteps,
  isItem,
  levelOf,
  type Name,
  splitName,
} from "./tree.ts";

/** What says which names lead into an object, a record or a `Map`. */
type Fields = Pick<Plan, "names" | "parts" | "rest">;

const GROUPS: Plan["type"][] = ["object", "record", "variant"];

function holds(plan: Plan, ...types: Plan["type"][]): boolean {
  return alternativesOf(plan).some(({ type }) => types.includes(type));
}

/** Whether a node stands for fields with a name in common, and for nothing else. */
export function isGroup(plan: Plan): boolean {
  const leaves = alternativesOf(plan).filter(({ type }) => type !== "null");
  return leaves.length > 0 && leaves.every(({ type }) => GROUPS.includes(type));
}

/** Whether a name with this tail leads into a record's value, or is its key whole. */
function leadsIntoRest(rest: Plan, tail: string): boolean {
  if (fits("", rest)) return false;
  return holds(rest, ...GROUPS) ||
    holds(rest, "array") && /^\[\d*\]/.test(tail);
}

/** Makes the function that follows a name into an object: its step is then the key. */
function follower(
  { names, parts, rest }: Fields,
): (name: Name) => Name | undefined {
  const described = new Set(names);
  const containers = new Set(
    names.filter((_, i) => holds(parts[i], "array", ...GROUPS)),
  );
  // A field's own name may look like a path.
  const dotted = [...containers].filter((name) => splitName(name).tail);

  return (name) => {
    const { whole, step, tail } = name;
    if (!tail || described.has(whole)) return undefined;
    const field = dotted.find((field) =>
      whole.startsWith(field) && /[.[]/.test(whole[field.length])
    );
    if (field) return { whole, step: field, tail: whole.slice(field.length) };
    const isFollowed = containers.has(step) ||
      rest && !described.has(step) && leadsIntoRest(rest, tail);
    return isFollowed ? name : undefined;
  };
}

/** Makes the converter that gives an object its fields. Other names stay whole. */
export function readFields(plan: Fields): Converter {
  const follow = follower(plan);
  return function (this: unknown, group) {
    if (!isPlain(group) || !Object.keys(group).some(hasSteps)) return group;
    const level = levelOf(group, this);
    const followed = level.names.map((name) => {
      const path = follow(name);
      return path && !hasTooManySteps(path) ? path : undefined;
    });
    if (!followed.some((path) => path)) return group;
    const positions = new Map<string, number[]>();
    level.names.forEach(({ whole }, i) =>
      addTo(positions, followed[i]?.step ?? whole, i)
    );
    const tailAt = (i: number): string => followed[i]?.tail ?? "";
    return Object.fromEntries(
      [...positions].map(([key, all]) => [key, level.valueAt(all, tailAt)]),
    );
  };
}

/** The converter that gives a list its items. */
export function readItems(this: unknown, group: unknown): unknown {
  return isPlain(group) ? levelOf(group, this).items() : group;
}

/** Makes the test for a name that leads into a plan, and has too many steps. */
export function depthTest(root: Plan): (whole: string) => boolean {
  const choices = spread(
    [root],
    (plan) =>
      plan.type === "variant"
        ? plan.parts
        : [...innerOf(plan), ...decidersOf(plan) ?? []],
  );
  const followers = [...choices].flatMap((plan) => {
    if (plan.type === "array") return (name: Name) => isItem(name) && name;
    return plan.type === "object" || plan.type === "record"
      ? follower(plan)
      : [];
  });
  return (whole) => {
    if (!hasSteps(whole)) return false;
    const name = splitName(whole);
    return hasTooManySteps(name) && followers.some((follow) => {
      const path = follow(name);
      return path && hasTooManySteps(path);
    });
  };
}

/** Whether a field is a group that has to be there, and is not sent as one text. */
function isRequiredGroup(plan: Plan): boolean {
  const takesText = [plan, ...alternativesOf(plan)].some(({ converters }) =>
    converters.some((converter) => (converter as KnownConverter<unknown>).takes)
  );
  return !plan.optional && !plan.parsing.fills && !takesText && isGroup(plan);
}

/** The groups that count as `{}` if they are not sent: all that do not require themselves. */
export function findImpliedGroups(plans: Plan[]): Set<Plan> {
  const groups = new Set(plans.filter(isRequiredGroup));
  const heights = heightsOf([...groups], (plan) => {
    const fields = plan.type === "object" ? plan.parts : [];
    return decidersOf(plan) ?? fields.filter((part) => groups.has(part));
  });
  return new Set([...groups].filter((plan) => heights.get(plan)! < Infinity));
}
