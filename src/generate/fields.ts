// What the functions that check objects and those that convert them have in common.
import type { ObjectPlan, Plan, RecordPlan } from "../plan/plan.ts";
import type { Host, Program } from "./program.ts";
import { anyOf, property, quote } from "./syntax.ts";

/** Among more keys than this, generated code finds one by its position. */
const MAX_COMPARED_KEYS = 12;

/** Fields in variables of their own take stack, at every level of a recursion. */
const MAX_VARIABLES = 128;
const MAX_RECURSIVE_VARIABLES = 64;

/** A copy is one literal for each mix of up to so many optional fields. */
const MAX_BRANCHING_FIELDS = 2;

export type AnyObject = ObjectPlan | RecordPlan;

/** Whether each field of an object can have a variable, and a copy be made of those. */
export function isUsual(plan: Plan): plan is ObjectPlan {
  const limit = plan.recursive ? MAX_RECURSIVE_VARIABLES : MAX_VARIABLES;
  return plan.type === "object" && !plan.rest && !plan.own &&
    plan.parts.length <= limit;
}

export function writeNames(plan: AnyObject, program: Program): string {
  return program.constant("names", JSON.stringify(plan.names));
}

/** Loops over the keys that are no fields, inherited ones too. */
export function forOtherKeys(
  plan: AnyObject,
  program: Program,
  body: string[],
): string[] {
  const { names } = plan;
  if (names.length <= MAX_COMPARED_KEYS) {
    const isField = anyOf(names.map((name) => `key === ${quote(name)}`));
    const lines = names.length ? [`if (${isField}) continue;`, ...body] : body;
    const key = lines.some((line) => /\bkey\b/.test(line)) ? "key" : "_key";
    return [`for (const ${key} in value) {`, ...lines, "}"];
  }
  const pairs = names.map((name, i) => `[${quote(name)}, ${i + 1}]`);
  const after = program.lookup("after", "Map", pairs);
  const list = writeNames(plan, program);
  return [
    "let next = 0;",
    "for (const key in value) {",
    `if (next < ${names.length} && key === ${list}[next++]) continue;`,
    `next = ${after}.get(key) ?? 0;`,
    "if (next > 0) continue;",
    ...body,
    "}",
  ];
}

/** Returns a copy with those of the fields that the value has, from their variables. */
export function writeCopy(plan: ObjectPlan, { typed }: Host): string[] {
  const positions = [...plan.names.keys()];
  const isThere = (i: number): string =>
    `field${i} !== undefined || ${quote(plan.names[i])} in value`;
  const literal = (positions: number[]): string =>
    `{ ${
      positions.map((i) => `${quote(plan.names[i])}: field${i}`).join(", ")
    } }`;
  // A literal gives an object its hidden class at once, and room for every field.
  const branch = (kept: number[], [i, ...unsure]: number[]): string[] =>
    i === undefined ? [`return ${literal(kept)};`] : [
      `if (${isThere(i)}) {`,
      ...branch(kept, unsure),
      "}",
      ...branch(kept.filter((other) => other !== i), unsure),
    ];

  const optional = positions.filter((i) => plan.parts[i].optional);
  if (optional.length <= MAX_BRANCHING_FIELDS) {
    return branch(positions, optional);
  }
  const stores = positions.slice(optional[0]).map((i) =>
    (plan.parts[i].optional ? `if (${isThere(i)}) ` : "") +
    `${property("copy", plan.names[i])} = field${i};`
  );
  return [
    `const copy${typed} = ${literal(positions.slice(0, optional[0]))};`,
    ...stores,
    "return copy;",
  ];
}
