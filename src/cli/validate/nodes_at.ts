// Finds the nodes that describe a place in a record.
import { innerOf } from "../../plan/conversions.ts";
import { spread } from "../../plan/graph.ts";
import type { Plan } from "../../plan/plan.ts";
import type { Issue } from "../../types/issue.ts";
import type { Keyed } from "../../values.ts";

/** The nodes that some plans may hand this value on to. */
function nodesFor(plans: Plan[], value: Keyed): Plan[] {
  const next = (plan: Plan): Plan[] => {
    // An object with several index signatures is checked as groups of its keys.
    if (plan.type === "signatures") return plan.parts;
    if (plan.type !== "variant") return innerOf(plan);
    return plan.parts.filter((_, i) => plan.names[i] === value[plan.key]);
  };
  return [...spread(plans, next)].filter((plan) =>
    !next(plan).length && plan.type !== "variant"
  );
}

function partAt(
  { type, parts, names, rest }: Plan,
  key: string | number,
): Plan[] {
  // The last part of a `Map` or a `Set` describes its values.
  if (type === "map" || type === "set") return parts.slice(-1);
  const part =
    parts[type === "array" ? Number(key) : names.indexOf(`${key}`)] ?? rest;
  return part ? [part] : [];
}

export function valueAt(record: unknown, path: Issue["path"]): unknown {
  return path.reduce((value, key) => Object(value)[key], record);
}

/** The nodes that may check the value at a path. */
export function nodesAt(
  root: Plan,
  record: unknown,
  path: Issue["path"],
): Plan[] {
  let [plans, value] = [[root], Object(record)];
  for (const key of path) {
    plans = nodesFor(plans, value).flatMap((plan) => partAt(plan, key));
    value = Object(value[key]);
  }
  return nodesFor(plans, value);
}
