// `optional(line)` is a copy of `line`, and so is a variant's case. Both should refer to it.
import { asNode } from "../plan/long_form.ts";
import { isTag, type Plan } from "../plan/plan.ts";
import { partsKeyOf } from "../plan/written.ts";
import { addTo } from "../values.ts";
import type { Tags } from "./writer.ts";

/** The keys that a copy may add. */
const ADDED = ["optional", "nullable", "default", "meta"];

/** What a node shares with its copies, and with hardly any other. */
function coreOf(plan: Plan): unknown {
  const node = asNode(plan.description);
  return node["~kind"] ?? node[partsKeyOf(plan) || "valid"];
}

function isCopy(plan: Plan, original: Plan): boolean {
  const [copy, node] = [asNode(plan.description), asNode(original.description)];
  return Object.keys({ ...node, ...copy }).every((key) =>
    copy[key] === node[key] || key === "meta" ||
    ADDED.includes(key) && node[key] === undefined
  );
}

/** Whether an object asks for just these tags by itself. */
function carries({ type, names, parts, nullable }: Plan, tags: Tags): boolean {
  return [...tags].every(([key, tag]) => {
    const field = type === "object" && !nullable
      ? parts[names.indexOf(key)]?.target
      : undefined;
    return field && isTag(field) && !field.parsing.fills &&
      field.values.length === 1 && field.values[0] === tag;
  });
}

/** Gives the one of `originals` that a node is, or is a copy of. */
export function finderAmong(
  originals: Plan[],
): (plan: Plan, tags: Tags) => Plan | undefined {
  const byCore = new Map<unknown, Plan[]>();
  for (const plan of originals) addTo(byCore, coreOf(plan) ?? plan, plan);
  return (plan, tags) => {
    const alike = byCore.get(coreOf(plan) ?? plan)?.filter((one) =>
      isCopy(plan, one) && carries(one, tags)
    );
    return alike?.includes(plan) ? plan : alike?.[0];
  };
}
