import { copyNode } from "../plan/derive.ts";
import { link } from "../plan/link.ts";
import type { Plan } from "../plan/plan.ts";
import { prepare } from "../plan/prepare.ts";
import type { Converter } from "../types/annotations.ts";
import { isPlain } from "../values.ts";
import { fits } from "../guard/fits.ts";
import {
  readBlank,
  readCheckbox,
  readList,
  readNull,
  readScalar,
} from "./fields.ts";
import { gatherFields, gatherItems } from "./names.ts";
import { sifterFor } from "./sift.ts";

/** Where a node stands, which decides how freely it may read a text. */
interface Place {
  /** In a list, one text is one item, and never a list of its own. */
  inList: boolean;
  /** A member leaves to its union what all the members have a say in. */
  inUnion: boolean;
}

/** The converters that give a value its shape, before the user's own see it. */
function shapers(plan: Plan, spared: number): Converter[] {
  if (plan.type === "array") return [gatherItems];
  if (plan.type !== "object" && plan.type !== "record") {
    const sift = plan.type === "union" && plan.members.length > 1 &&
      fits({}, plan) && sifterFor(plan, spared);
    return sift ? [(value) => isPlain(value) ? sift(value)[0] : value] : [];
  }
  const gather = gatherFields(plan);
  return [(value) => isPlain(value) ? gather(value) : value];
}

/** The converters for what is still text after the user's own. */
function readers(plan: Plan, { inList, inUnion }: Place): Converter[] {
  const isScalar = ["number", "bigint", "boolean", "literal"]
    .includes(plan.type);
  const isFlag = fits(true, plan) || fits(false, plan);
  return [
    readBlank(plan),
    plan.nullable && readNull(plan),
    isFlag && !inUnion && readCheckbox(plan),
    isScalar && readScalar(plan),
    plan.type === "array" && !inList && readList(plan),
  ].filter((converter) => !!converter) as Converter[];
}

/**
 * A copy of a plan with converters that read text. It is only for the stage that
 * converts. Unions leave `spared` undescribed names in an object.
 */
export function textPlanOf(root: Plan, spared: number): Plan {
  const copies = new Map<Plan, [original: Plan, place: Place]>();
  const byPlace: Record<string, Map<Plan, Plan>> = {};
  function copyAt(plan: Plan, place: Place): Plan {
    const known = byPlace[`${place.inList} ${place.inUnion}`] ??= new Map();
    if (!known.has(plan)) {
      known.set(plan, copyNode(plan));
      copies.set(known.get(plan)!, [plan, place]);
    }
    return known.get(plan)!;
  }

  const rootCopy = copyAt(root, { inList: false, inUnion: false });
  for (const [copy, [plan, place]] of copies) {
    copy.converters = [
      ...shapers(plan, spared),
      ...plan.converters,
      ...readers(plan, place),
    ];
    const below = plan.type === "union"
      ? { ...place, inUnion: place.inUnion || plan.members.length > 1 }
      : { inList: plan.type === "array", inUnion: false };
    copy.parts = (plan.type === "union" ? plan.members : plan.parts)
      .map((part) => copyAt(part, below));
    copy.rest &&= copyAt(copy.rest, below);
    copy.keys &&= copyAt(copy.keys, below);
  }
  link([...copies.keys()]);
  return prepare(rootCopy);
}
