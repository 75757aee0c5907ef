// The first stage of parsing: defaults and converters. A value comes back as it
// is, or as a copy that shares every part that needs no change.
import type { ArrayPlan, ObjectPlan, Plan, RecordPlan } from "../plan/plan.ts";
import { caseOf, isContainer, otherKeys } from "../plan/shapes.ts";
import { has, type Keyed } from "../values.ts";
import { fits } from "../guard/fits.ts";
import { enter, type Memory, type Run, startRun } from "../guard/run.ts";
import { defaultValue } from "./defaults.ts";
import { rebuild } from "./rebuild.ts";
import { convertUnion } from "./unions.ts";

/** The work on one input: its checks, and what its unions made of their values. */
export interface Conversion extends Run {
  converted?: Memory<unknown>;
}

function convertArray(
  input: unknown[],
  { parts, rest }: ArrayPlan,
  room: number,
  run: Conversion,
): unknown[] {
  let copy: unknown[] | undefined;
  // A tuple's absent items may have defaults, for as long as they leave no gap.
  for (let i = 0; parts[i] || rest && i < input.length; i++) {
    const item = convert(input[i], parts[i] ?? rest, room, run);
    if (i >= input.length && item === undefined) break;
    if (item !== input[i]) (copy ??= input.slice())[i] = item;
  }
  return copy ?? input;
}

/** A key that would take the place of another stays as it is, so nothing is lost. */
function convertKeys(
  input: Keyed,
  plan: Plan,
  room: number,
  run: Conversion,
): Keyed {
  const taken = new Set(Object.keys(input));
  const size = taken.size;
  const entries = Object.entries(input).map(([key, value]) => {
    const name = convert(key, plan, room, run);
    if (typeof name !== "string" || taken.has(name)) return [key, value];
    taken.add(name);
    return [name, value];
  });
  return taken.size > size ? Object.fromEntries(entries) : input;
}

function convertObject(
  input: Keyed,
  { names, parts, rest }: ObjectPlan | RecordPlan,
  room: number,
  run: Conversion,
): Keyed {
  const keys = rest?.converts ? names.concat(otherKeys(input, names)) : names;
  const fields = [];
  let changed = false;
  for (let i = 0; i < keys.length; i++) {
    const value = has(input, keys[i]) ? input[keys[i]] : undefined;
    fields[i] = convert(value, parts[i] ?? rest, room, run);
    changed ||= fields[i] !== value;
  }
  return changed ? rebuild(input, keys, fields) : input;
}

/** Applies a node's own converters and default, and then those below it. */
export function convert(
  value: unknown,
  { target: plan }: Plan,
  room: number,
  run: Conversion,
): unknown {
  if (!plan.converts) return value;
  for (const converter of plan.converters) {
    if (value !== undefined) value = converter(value);
  }
  if (value === undefined) value = defaultValue(plan.default);

  if (plan.type === "union") return convertUnion(value, plan, room, run);
  if (plan.type === "variant") {
    const selected = fits(value, plan) && caseOf(value as Keyed, plan);
    return selected ? convert(value, selected, room, run) : value;
  }
  if (!isContainer(plan) || !fits(value, plan)) return value;
  if (run.deep || !enter(room, run)) return value;
  if (plan.type === "array") {
    return convertArray(value as unknown[], plan, room - 1, run);
  }
  if (plan.keys?.converts) {
    value = convertKeys(value as Keyed, plan.keys, room - 1, run);
  }
  return convertObject(value as Keyed, plan, room - 1, run);
}

/** The conversion of one node. Within a larger one, it takes that one's room and run. */
export function converterFor(
  plan: Plan,
): (value: unknown, room?: number, run?: Conversion) => unknown {
  return (value, room = plan.maxDepth, run = startRun()) =>
    convert(value, plan, room, run);
}
