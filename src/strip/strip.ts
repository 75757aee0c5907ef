import { CHEAP_UNIONS } from "../limits.ts";
import type {
  ArrayPlan,
  ObjectPlan,
  Plan,
  RecordPlan,
  UnionPlan,
} from "../plan/plan.ts";
import { caseOf, contradicts, otherKeys } from "../plan/shapes.ts";
import { has, type Keyed, pick } from "../values.ts";
import { fits } from "../guard/fits.ts";
import { type Memory, resultsOf, type Run, startRun } from "../guard/run.ts";
import { passesNode } from "../guard/walk.ts";
import { merge, type Stripped } from "./merge.ts";

/** The work on one input: its checks, and the costly results of its unions. */
interface Stripping {
  run: Run;
  results: Memory<Stripped>;
}

/** Needs no search for as long as the keys come in description order. */
function hasUnknownKey(input: Keyed, names: string[]): boolean {
  let i = 0;
  for (const key in input) {
    while (i < names.length && key !== names[i]) i++;
    if (i++ >= names.length && !names.includes(key)) return true;
  }
  return false;
}

function stripArray(
  input: unknown[],
  { parts, rest }: ArrayPlan,
  room: number,
  work: Stripping,
): Stripped {
  let copy: unknown[] | undefined;
  for (let i = 0; i < input.length; i++) {
    const item = strip(input[i], parts[i] ?? rest, room - 1, work);
    if (item !== true) (copy ??= input.slice())[i] = item;
  }
  return copy as Keyed | undefined ?? true;
}

function stripObject(
  input: Keyed,
  { names, parts, rest }: ObjectPlan | RecordPlan,
  room: number,
  work: Stripping,
): Stripped {
  const keys = rest ? names.concat(otherKeys(input, names)) : names;
  let copy = !rest && hasUnknownKey(input, names) && pick(input, keys);
  for (let i = 0; i < keys.length; i++) {
    const plan = parts[i] ?? rest;
    if (!plan.strips || !has(input, keys[i])) continue;
    const field = strip(input[keys[i]], plan, room - 1, work);
    if (field !== true) (copy ||= pick(input, keys))[keys[i]] = field;
  }
  return copy || true;
}

/** Keeps what any passing member describes. It stops once nothing is dropped. */
function stripUnion(
  input: Keyed,
  plan: UnionPlan,
  room: number,
  work: Stripping,
): Stripped {
  const { run, results } = work;
  const members = plan.members.filter((member) =>
    fits(input, member) && !contradicts(input, member)
  );
  if (members.length === 1) return strip(input, members[0], room, work);

  let kept = results[room]?.get(plan)?.get(input) ?? false;
  if (kept) return kept;
  const before = run.unions++;
  for (let i = 0; i < members.length && kept !== true; i++) {
    if (passesNode(input, members[i], room, run)) {
      kept = merge(input, kept, strip(input, members[i], room, work));
    }
    // The input has passed already, so a later member that runs out of room just fails.
    run.deep = false;
  }
  // Nothing is kept where a rule lets a value pass once and then refuses it.
  kept ||= true;
  if (run.unions - before > CHEAP_UNIONS) {
    resultsOf(results, plan, room).set(input, kept);
  }
  return kept;
}

function strip(
  value: unknown,
  { target: plan }: Plan,
  room: number,
  work: Stripping,
): Stripped {
  if (!plan.strips || typeof value !== "object" || value === null) return true;
  switch (plan.type) {
    case "array":
      return stripArray(value as unknown[], plan, room, work);
    case "variant":
      return strip(value, caseOf(value as Keyed, plan)!, room, work);
    case "union":
      return stripUnion(value as Keyed, plan, room, work);
    default:
      return stripObject(value as Keyed, plan as ObjectPlan, room, work);
  }
}

/**
 * Checks a whole input, and leaves its unknown keys out. A copy shares every part
 * that needs no change.
 */
export function walkAndStrip(input: unknown, plan: Plan): Stripped | false {
  const run = startRun();
  return passesNode(input, plan, plan.maxDepth, run) &&
    strip(input, plan, plan.maxDepth, { run, results: {} });
}
