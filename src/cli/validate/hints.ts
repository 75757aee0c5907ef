// Names the field that an unknown key probably meant.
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

/** The fields that the object at a path may have, and has not. */
function absentFields(
  root: Plan,
  record: unknown,
  path: Issue["path"],
): string[] {
  let [plans, value] = [[root], Object(record)];
  for (const key of path) {
    plans = nodesFor(plans, value).flatMap((plan) => partAt(plan, key));
    value = Object(value[key]);
  }
  return nodesFor(plans, value).flatMap(({ names }) => names)
    .filter((name) => !Object.hasOwn(value, name));
}

/** How many letters have to be added, dropped, replaced or swapped with a neighbour. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] &&
        a[i - 2] === b[j - 1];
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
        isSwap ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return rows[a.length][b.length];
}

/** `first_name` is `firstName`. */
function letters(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

function nearest(key: string, names: string[]): string | undefined {
  const written = letters(key);
  let best: string | undefined;
  // One slip in three letters is still the same word.
  let limit = Math.floor(written.length / 3);
  for (const name of names) {
    const meant = letters(name);
    if (Math.abs(meant.length - written.length) > limit) continue;
    const slips = distance(written, meant);
    if (slips <= limit) [best, limit] = [name, slips - 1];
  }
  return best;
}

/** The issue of an unknown key, with the field that it probably meant. */
export function withHint(issue: Issue, root: Plan, record: unknown): Issue {
  const { path, message } = issue;
  const meant = nearest(
    `${path.at(-1)}`,
    absentFields(root, record, path.slice(0, -1)),
  );
  return meant === undefined ? issue : {
    ...issue,
    message: `${message}. Did you mean ${JSON.stringify(meant)}?`,
  };
}
