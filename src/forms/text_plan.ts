import { toDate } from "../converters/to_date.ts";
import { fits } from "../guard/fits.ts";
import { copyNode } from "../plan/for_schema.ts";
import { nodesOf } from "../plan/graph.ts";
import { link } from "../plan/link.ts";
import { asNode } from "../plan/long_form.ts";
import type { Plan } from "../plan/plan.ts";
import { prepare } from "../plan/prepare.ts";
import { isLeaf } from "../plan/shapes.ts";
import type { Converter } from "../types/annotations.ts";
import { isString } from "../values.ts";
import {
  readBlank,
  readBlankGroup,
  readCheckbox,
  readList,
  readNull,
  readScalar,
  readUnset,
} from "./fields.ts";
import { findImpliedGroups, isGroup, readFields, readItems } from "./groups.ts";

/** Where a node stands, which decides how freely it may read a text. */
interface TextPosition {
  /** What the node describes. A key, and what a step gives, is taken as it is given. */
  role: "field" | "given" | "other";
  /** In a list, one text is one item, and never a list of its own. */
  inList: boolean;
  /** A member leaves to its union what all the members have a say in. */
  inUnion: boolean;
}

const WHOLE: TextPosition = { role: "other", inList: false, inUnion: false };
const ITEM: TextPosition = { role: "other", inList: true, inUnion: false };
const GIVEN: TextPosition = { role: "given", inList: false, inUnion: false };

/** The position of a node's part at `index`, or without an index of its `rest`. */
function positionBelow(
  plan: Plan,
  position: TextPosition,
  index?: number,
): TextPosition {
  if (position.role === "given" || isLeaf(plan)) return GIVEN;
  const same: TextPosition = { ...position, role: "other" };
  switch (plan.type) {
    case "object":
    case "record":
      return { role: "field", inList: false, inUnion: false };
    case "array":
      return ITEM;
    case "variant":
      return WHOLE;
    case "union":
    case "lazy":
      return { ...same, inUnion: same.inUnion || plan.members.length > 1 };
    case "fallback":
    case "check":
    case "intersection":
      return same;
    // The first part of these gets the input. What a step returns is no text of the source.
    case "transform":
      return index === 0 ? same : GIVEN;
    case "set":
    case "tuple-with-end":
      return index === 0 ? same : ITEM;
    case "map":
    case "signatures":
      return index === 0 ? same : WHOLE;
  }
}

function isScalar(plan: Plan): boolean {
  return plan.type === "literal"
    ? !plan.values.every(isString)
    : ["number", "bigint", "boolean"].includes(plan.type);
}

/** A node's converters, between those that give a value its shape and those that read text. */
function convertersOf(
  plan: Plan,
  { role, inList, inUnion }: TextPosition,
  isBlankAbsent: boolean,
): Converter[] {
  if (role === "given") return plan.converters;
  const { type } = plan;
  const blank = !(isBlankAbsent && inUnion) && readBlank(plan, isBlankAbsent);
  const isFlag = fits(true, plan) || fits(false, plan);
  return [
    !inUnion && readUnset(plan),
    isBlankAbsent && blank,
    role === "field" && isGroup(plan) && readBlankGroup(plan, isBlankAbsent),
    type === "array" && readItems,
    (type === "object" || type === "record") && readFields(plan),
    type === "map" && readFields({ names: [], parts: [], rest: plan.parts[2] }),
    ...plan.converters,
    blank,
    plan.nullable && readNull(plan),
    isFlag && !inUnion && readCheckbox(plan),
    isScalar(plan) && readScalar(plan),
    type === "instance" && plan.of === Date && toDate,
    type === "array" && !inList && readList(plan, isBlankAbsent),
  ].filter((converter) => !!converter) as Converter[];
}

function partsAt(plan: Plan, { role }: TextPosition): Plan[] {
  const { type, parts, description } = plan;
  if (type === "union" && parts.length > 1) return plan.members;
  // Any collection is made from a source's names, but not from what a step returns.
  const needsInstance = role === "given" &&
    (type === "map" || type === "set") &&
    !asNode(description).json;
  return needsInstance ? [parts[0].members[0], ...parts.slice(1)] : parts;
}

/** A copy of a plan that reads the tree of a text source's names, and its leaves. */
export function textPlanOf(root: Plan, isBlankAbsent: boolean): Plan {
  const implied = findImpliedGroups(nodesOf(root));
  const copies = new Map<Plan, [original: Plan, position: TextPosition]>();
  const byPosition: Record<string, Map<Plan, Plan>> = {};
  function copyAt(plan: Plan, position: TextPosition): Plan {
    const known = byPosition[Object.values(position).join()] ??= new Map();
    if (!known.has(plan)) {
      known.set(plan, copyNode(plan));
      copies.set(known.get(plan)!, [plan, position]);
    }
    return known.get(plan)!;
  }

  const rootCopy = copyAt(root, WHOLE);
  for (const [copy, [plan, position]] of copies) {
    copy.converters = convertersOf(plan, position, isBlankAbsent);
    if (position.role === "field" && implied.has(plan)) {
      copy.default = () => ({});
    }
    copy.parts = partsAt(plan, position).map((part, i) =>
      copyAt(part, positionBelow(plan, position, i))
    );
    copy.rest &&= copyAt(copy.rest, positionBelow(plan, position));
    copy.keys &&= copyAt(copy.keys, GIVEN);
  }
  link([...copies.keys()]);
  return prepare(rootCopy);
}
