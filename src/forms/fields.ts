// The converters that turn what a form sent for one field into what is described.
import type { Plan } from "../plan/plan.ts";
import { alternativesOf, withDeciders } from "../plan/shapes.ts";
import { type Failure, isFailure } from "../runtime/failure.ts";
import { startParse } from "../runtime/state.ts";
import type { Converter } from "../types/annotations.ts";
import { isArray, isPlain, isString } from "../values.ts";
import { fits } from "../guard/fits.ts";
import { parse } from "../parse/walk.ts";
import {
  readBigInt,
  readBoolean,
  readNumber,
} from "../converters/text_values.ts";

/** What a text plainly stands for, itself first. A ticked checkbox sends "on". */
function readingFor(text: string, plan: Plan): unknown {
  if (fits(text, plan)) return text;
  const isFlag = text === "true" || text === "on" || text === "false";
  return [readNumber(text), readBigInt(text), isFlag ? text !== "false" : text]
    .find((reading) => reading !== undefined && fits(reading, plan));
}

/** What does not convert is left as it came, for the check to report. */
export function readScalar(plan: Plan): Converter {
  return (value) => isString(value) ? readingFor(value, plan) ?? value : value;
}

export function readNull(plan: Plan): Converter {
  return (value) => value === "null" && !fits(value, plan) ? null : value;
}

/** Other texts for a boolean count only where no member has another use for them. */
export function readCheckbox(plan: Plan): Converter {
  const takesList = fits([], plan);
  return (value) => {
    if (isString(value)) {
      const flag = readBoolean(value);
      const isMeant = flag !== undefined && fits(flag, plan) &&
        readingFor(value, plan) === undefined;
      return isMeant ? flag : value;
    }
    if (!isArray(value) || takesList) return value;
    // A hidden field of the same name says "no" for a box that is not ticked.
    const flags = value.map((text) =>
      isString(text) ? readBoolean(text || "0") : undefined
    );
    return flags.includes(undefined) ? value : flags.includes(true);
  };
}

function isFile(plan: Plan): boolean {
  return alternativesOf(plan).some((leaf) =>
    leaf.type === "instance" &&
    (leaf.of === Blob || leaf.of.prototype instanceof Blob)
  );
}

function hasIssue(failure: Failure): boolean {
  const { parts } = failure.explain?.() ?? failure;
  return !parts || parts.some((part) => hasIssue(part.failure));
}

/** Whether a node takes a value as it was sent. No converter and no step is run to learn that. */
function passesAsItIs(value: unknown, plan: Plan): boolean {
  if (!fits(value, plan)) return false;
  const { maxDepth } = plan;
  const state = startParse({ maxIssues: 1, maxDepth, strips: false });
  Object.assign(state, { converts: false, explains: true });
  const result = parse(value, state, maxDepth, plan);
  return !isFailure(result) || !hasIssue(result);
}

/** Whether a node takes `null`, or the input side of a transform within it does. */
function takesNull(plan: Plan): boolean {
  return withDeciders(plan).some(({ nullable }) => nullable);
}

/** What a blank field becomes, if it cannot stay. */
function blankOf(plan: Plan): null | undefined {
  const mayBeAbsent = plan.optional || plan.parsing.fills;
  return takesNull(plan) && !mayBeAbsent ? null : undefined;
}

function mayBeLeftOut(plan: Plan): boolean {
  return takesNull(plan) || plan.optional || plan.parsing.fills;
}

/** A field that is left blank, and cannot hold `""`, is absent or else `null`. */
export function readBlank(
  plan: Plan,
  isAlways: boolean,
): Converter | undefined {
  if (!isAlways && !mayBeLeftOut(plan) && !isFile(plan)) return undefined;
  return (value) =>
    value === "" && (isAlways || !passesAsItIs(value, plan))
      ? blankOf(plan)
      : value;
}

/** A form library gives `NaN` for an empty number input, and an invalid `Date` for an empty date. */
export function readUnset(plan: Plan): Converter | undefined {
  if (!fits(0, plan) && !fits(new Date(0), plan) || fits(NaN, plan)) {
    return undefined;
  }
  return (value) =>
    Number.isNaN(value instanceof Date ? value.getTime() : value)
      ? blankOf(plan)
      : value;
}

/** What `readBlank` does, for a group whose fields are all blank. An optional one never stays. */
export function readBlankGroup(
  plan: Plan,
  isAlways: boolean,
): Converter | undefined {
  if (!mayBeLeftOut(plan)) return undefined;
  return (group) => {
    const values = isPlain(group) ? Object.values(group).flat() : [];
    const goes = values.length > 0 && values.every((value) => value === "") &&
      (isAlways || plan.optional || !passesAsItIs(group, plan));
    return goes ? blankOf(plan) : group;
  };
}

/** A name that came once is a list of one. File inputs left empty are no part of it. */
export function readList(
  { parts, rest }: Plan,
  isBlankAbsent: boolean,
): Converter {
  const dropsBlanks = isBlankAbsent && !parts.length ||
    rest && isFile(rest) && !fits("", rest);
  return (value) => {
    const list = isString(value) || value instanceof Blob ? [value] : value;
    if (!dropsBlanks || !isArray(list) || !list.includes("")) return list;
    const items = list.filter((item) => item !== "");
    return items.length ? items : undefined;
  };
}
