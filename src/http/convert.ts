import type { Plan } from "../plan/plan.ts";
import { caseOf, fits } from "../plan/shapes.ts";
import { walk } from "../walk/walk.ts";

type Value = string | File;

/** One name and value of a query or a form. */
export type Entry = [name: string, value: Value];

type Fields = Map<string, Value[]>;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** Longer digits stay text, as making a bigint of them takes more than linear time. */
const BIGINT = /^[+-]?\d{1,1000}$/;

/** What a text could stand for, itself first. A ticked checkbox sends "on". */
function readings(text: string): unknown[] {
  if (text === "true" || text === "on") return [text, true];
  if (text === "false") return [text, false];
  if (BIGINT.test(text)) return [text, Number(text), BigInt(text)];
  return DECIMAL.test(text) ? [text, Number(text)] : [text];
}

/** Converts for the first member that then passes, or else the first that suits. */
function forUnion(
  plan: Plan,
  convert: (member: Plan) => unknown,
  fallback?: unknown,
): unknown {
  const results = plan.items.map(convert);
  const passing = results.findIndex((result, i) => walk(result, plan.items[i]));
  const chosen = passing < 0
    ? results.findIndex((result, i) => fits(result, plan.items[i]))
    : passing;
  return chosen < 0 ? fallback : results[chosen];
}

/** What does not convert is left as it came, for the schema to report. */
function convertValue(value: Value, plan: Plan | undefined): unknown {
  if (!plan || typeof value !== "string") return value;
  if (value === "null" && plan.nullable && !fits(value, plan)) return null;
  if (plan.type === "union") {
    return forUnion(plan, (member) => convertValue(value, member), value);
  }
  return readings(value).find((reading) => fits(reading, plan)) ?? value;
}

function convertField(values: Value[], plan: Plan | undefined): unknown {
  const asGiven = values.length > 1 ? values : convertValue(values[0], plan);
  if (asGiven === null) return null;
  switch (plan?.type) {
    case "array":
      return values.map((value) => convertValue(value, plan.items[0]));
    case "tuple":
      return values.map((value, i) => convertValue(value, plan.items[i]));
    case "union":
      return forUnion(plan, (member) => convertField(values, member), asGiven);
    default:
      return asGiven;
  }
}

function convertFields(fields: Fields, plan: Plan | undefined): unknown {
  if (plan?.type === "union") {
    return forUnion(plan, (member) => convertFields(fields, member)) ??
      convertFields(fields, undefined);
  }
  if (plan?.type === "variant") {
    return convertFields(
      fields,
      caseOf({ [plan.key]: fields.get(plan.key)?.[0] }, plan),
    );
  }
  const entries: [string, unknown][] = [];
  for (const [name, values] of fields) {
    const field = plan?.type === "object"
      ? plan.items[plan.keys.indexOf(name)]
      : plan?.type === "record"
      ? plan.items[0]
      : undefined;
    const isBlank = values.length === 1 && values[0] === "";
    if (isBlank && field?.optional && !fits("", field)) continue;
    entries.push([name, convertField(values, field)]);
  }
  return Object.fromEntries(entries);
}

/** Makes an object of a query or a form, with values as the plan describes them. */
export function convert(entries: Entry[], plan: Plan): unknown {
  const fields: Fields = new Map();
  for (const [name, value] of entries) {
    if (!fields.has(name)) fields.set(name, []);
    fields.get(name)!.push(value);
  }
  return convertFields(fields, plan);
}
