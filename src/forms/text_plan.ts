import { toDate } from "../converters/to_date.ts";
import { copyNode } from "../plan/derive.ts";
import { nodesOf } from "../plan/graph.ts";
import { link } from "../plan/link.ts";
import type { Plan } from "../plan/plan.ts";
import { prepare } from "../plan/prepare.ts";
import { fits } from "../plan/shapes.ts";
import type { Converter } from "../types/annotations.ts";
import { isString } from "../values.ts";
import {
  readBlank,
  readBlankGroup,
  readCheckbox,
  readList,
  readNull,
  readScalar,
} from "./fields.ts";
import { findImpliedGroups, isGroup, readFields, readItems } from "./groups.ts";

/** Where a node stands, which decides how freely it may read a text. */
interface Place {
  /** What the node describes. A key, and what a step gives, is taken as it is given. */
  role: "field" | "given" | "other";
  /** In a list, one text is one item, and never a list of its own. */
  inList: boolean;
  /** A member leaves to its union what all the members have a say in. */
  inUnion: boolean;
}

function placeBelow(plan: Plan, place: Place): Place {
  if (place.role === "given") return place;
  if (plan.type === "union") {
    const inUnion = place.inUnion || plan.members.length > 1;
    return { ...place, role: "other", inUnion };
  }
  const hasFields = plan.type === "object" || plan.type === "record";
  const role = hasFields ? "field" : "other";
  return { role, inList: plan.type === "array", inUnion: false };
}

function isScalar(plan: Plan): boolean {
  return plan.type === "literal"
    ? !plan.values.every(isString)
    : ["number", "bigint", "boolean"].includes(plan.type);
}

/** A node's converters, between those that give a value its shape and those that read text. */
function convertersOf(
  plan: Plan,
  { role, inList, inUnion }: Place,
  isBlankAbsent: boolean,
): Converter[] {
  if (role === "given") return plan.converters;
  const { type } = plan;
  const blank = !(isBlankAbsent && inUnion) && readBlank(plan, isBlankAbsent);
  const isFlag = fits(true, plan) || fits(false, plan);
  return [
    isBlankAbsent && blank,
    role === "field" && isGroup(plan) && readBlankGroup(plan, isBlankAbsent),
    type === "array" && readItems,
    (type === "object" || type === "record") && readFields(plan),
    ...plan.converters,
    blank,
    plan.nullable && readNull(plan),
    isFlag && !inUnion && readCheckbox(plan),
    isScalar(plan) && readScalar(plan),
    type === "instance" && plan.of === Date && toDate,
    type === "array" && !inList && readList(plan, isBlankAbsent),
  ].filter((converter) => !!converter) as Converter[];
}

/** A copy of a plan that reads the tree of a text source's names, and its leaves. */
export function textPlanOf(root: Plan, isBlankAbsent: boolean): Plan {
  const implied = findImpliedGroups(nodesOf(root));
  const copies = new Map<Plan, [original: Plan, place: Place]>();
  const byPlace: Record<string, Map<Plan, Plan>> = {};
  function copyAt(plan: Plan, place: Place): Plan {
    const known = byPlace[Object.values(place).join()] ??= new Map();
    if (!known.has(plan)) {
      known.set(plan, copyNode(plan));
      copies.set(known.get(plan)!, [plan, place]);
    }
    return known.get(plan)!;
  }

  const top: Place = { role: "other", inList: false, inUnion: false };
  const asItIs: Place = { ...top, role: "given" };
  const rootCopy = copyAt(root, top);
  for (const [copy, [plan, place]] of copies) {
    copy.converters = convertersOf(plan, place, isBlankAbsent);
    if (place.role === "field" && implied.has(plan)) copy.default = () => ({});
    const below = placeBelow(plan, place);
    const isChoice = plan.type === "union" && plan.parts.length > 1;
    copy.parts = (isChoice ? plan.members : plan.parts).map((part) =>
      copyAt(part, below)
    );
    copy.rest &&= copyAt(copy.rest, plan.type === "union" ? asItIs : below);
    copy.keys &&= copyAt(copy.keys, asItIs);
  }
  link([...copies.keys()]);
  return prepare(rootCopy);
}
