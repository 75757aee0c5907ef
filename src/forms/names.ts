// Follows names such as `rows[0].n` into the description, one step at a time. What
// stands under a step is an object of the rest of each name, until its own turn.
import type { ObjectPlan, Plan, RecordPlan } from "../plan/plan.ts";
import { leavesOf } from "../plan/shapes.ts";
import { isArray, isPlain, type Keyed } from "../values.ts";
import { fits } from "../guard/fits.ts";

/** How many steps a name may have, if it is to be followed. */
export const MAX_STEPS = 16;

/** A name that leads into the description has too many steps. */
export class TooManySteps extends Error {}

/** A name's first step, and all that follows it. */
export type Steps = [first: string, tail: string];

/** `a[b].c` gives `a` and `[b].c`, and that gives `b` and `.c`. */
export function splitName(name: string): Steps {
  const match = /^\[([^\]]*)\](?=$|[.[])|^[^.[]*/.exec(name)!;
  return [match[1] ?? match[0], name.slice(match[0].length)];
}

/** A tail as a name of its own. A last step loses its brackets. */
function asName(tail: string): string {
  if (tail.split(/[.[]/, MAX_STEPS + 1).length > MAX_STEPS) {
    throw new TooManySteps();
  }
  if (tail.startsWith(".")) return tail.slice(1);
  const [first, rest] = splitName(tail);
  if (first + rest === tail) return tail;
  return rest && /^$|[.[]/.test(first) ? tail : first + rest;
}

/** Adds to the values that one name has been sent with. */
export function append(
  fields: Map<string, unknown>,
  name: string,
  value: unknown,
): void {
  fields.set(name, fields.has(name) ? [fields.get(name), value].flat() : value);
}

/** What has been sent under one step, by the tail of the name. */
type Group = Map<string, unknown>;

function addTo(
  groups: Map<string, Group>,
  [first, tail]: Steps,
  value: unknown,
): void {
  if (!groups.has(first)) groups.set(first, new Map());
  append(groups.get(first)!, tail, value);
}

/** The value of a step. One that was sent for the step itself counts as `name[]`. */
function valueOf(group: Group): unknown {
  if (group.size === 1 && group.has("")) return group.get("");
  const fields = new Map<string, unknown>();
  for (const [tail, value] of group) {
    // A hidden, blank field before the real ones only says that the form has them.
    if (tail || value !== "") append(fields, tail && asName(tail), value);
  }
  return Object.fromEntries(fields);
}

function holds(plan: Plan, ...types: Plan["type"][]): boolean {
  return leavesOf(plan).some(({ type }) => types.includes(type));
}

/** Whether a name with this tail leads into a record's value, or is its key whole. */
function leadsIntoRest(rest: Plan, tail: string): boolean {
  if (fits("", rest)) return false;
  return holds(rest, "object", "record", "variant") ||
    holds(rest, "array") && /^\[\d*\]/.test(tail);
}

/** Makes the function that gathers an object's flat names under its fields. */
export function gatherFields(
  { names, parts, rest }: ObjectPlan | RecordPlan,
): (input: Keyed) => Keyed {
  const described = new Set(names);
  const containers = new Set(
    names.filter((_, i) =>
      holds(parts[i], "array", "object", "record", "variant")
    ),
  );
  // A field's own name may look like a path.
  const dotted = [...containers].filter((name) => splitName(name)[1]);

  function stepsOf(name: string): Steps {
    if (described.has(name)) return [name, ""];
    const field = dotted.find((field) =>
      name.startsWith(field) && /[.[]/.test(name[field.length])
    );
    if (field) return [field, name.slice(field.length)];
    const [first, tail] = splitName(name);
    const isFollowed = containers.has(first) ||
      rest && !described.has(first) && leadsIntoRest(rest, tail);
    return isFollowed && tail ? [first, tail] : [name, ""];
  }

  return (input) => {
    const keys = Object.keys(input);
    const steps = keys.map(stepsOf);
    if (steps.every(([, tail]) => !tail)) return input;
    const groups = new Map<string, Group>();
    keys.forEach((key, i) => addTo(groups, steps[i], input[key]));
    return Object.fromEntries(
      [...groups].map(([name, group]) => [name, valueOf(group)]),
    );
  };
}

/** Compares as numbers do, however many digits there are. */
function byIndex([a]: [string, Group], [b]: [string, Group]): number {
  return a.length - b.length || (a < b ? -1 : 1);
}

/**
 * Makes a list of what was sent under `name[]` and `name[7]`. Indexes give only
 * the order. With any other step the value stays an object, and gets an issue.
 */
export function gatherItems(input: unknown): unknown {
  if (!isPlain(input)) return input;
  const indexed = new Map<string, Group>();
  const rows = new Map<string, Group>();
  let plain: unknown[] = [];
  for (const [name, value] of Object.entries(input)) {
    const [first, tail] = splitName(name);
    const values = isArray(value) ? value : [value];
    if (/^\d+$/.test(first)) {
      addTo(indexed, [first.replace(/^0+/, ""), tail], value);
    } else if (first) {
      return input;
    } else if (tail) {
      // Under `rows[][n]`, each further value belongs to a further row.
      values.forEach((value, row) => addTo(rows, [`${row}`, tail], value));
    } else {
      plain = plain.concat(values);
    }
  }
  const groups = [...[...indexed].sort(byIndex), ...rows];
  return groups.map(([, group]) => valueOf(group)).concat(plain);
}
