import type { ObjectPlan, RecordPlan } from "../plan/plan.ts";
import { fits } from "../walk/fits.ts";
import { type Scope, writeTest } from "./expressions.ts";
import {
  demandRules,
  isAnything,
  withVariables,
  writeEnter,
  writePart,
} from "./parts.ts";
import type { Host, Program } from "./program.ts";
import {
  anyOf,
  demand,
  IS_PLAIN,
  IS_USUAL_OBJECT,
  property,
  quote,
} from "./syntax.ts";

/** Among more keys than this, generated code finds one by its position. */
const MAX_COMPARED_KEYS = 12;

/** Fields in variables of their own take stack, at every level of a recursion. */
const MAX_VARIABLES = 128;
const MAX_RECURSIVE_VARIABLES = 64;

/** A copy is one literal for each mix of up to so many optional fields. */
const MAX_BRANCHING_FIELDS = 2;

type AnyObject = ObjectPlan | RecordPlan;

export function writeNames(plan: AnyObject, program: Program): string {
  return program.constant("names", JSON.stringify(plan.names));
}

/** Loops over the keys that are no fields, inherited ones too. */
function forOtherKeys(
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
  const pairs = JSON.stringify(names.map((name, i) => [name, i + 1]));
  const after = program.constant("after", `/* @__PURE__ */ new Map(${pairs})`);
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

/** Loads the field at position `i` into `variable`, and checks it. */
function writeField(
  plan: AnyObject,
  i: number,
  variable: string,
  scope: Scope,
  onCopy: string[],
): string[] {
  const name = plan.names[i];
  const field = plan.parts[i];
  const isInherited = name in Object.prototype;
  const isThere = isInherited
    ? `Object.hasOwn(value, ${quote(name)})`
    : `${quote(name)} in value`;
  const load = property("value", name);
  const presence = !field.optional && fits(undefined, field)
    ? [demand(isThere)]
    : [];
  // The variable that all fields share is not read again, as a field's own is by a copy.
  if (isAnything(field) && variable === "field") return presence;
  return [
    ...presence,
    `${variable} = ${isInherited ? `${isThere} ? ${load} : undefined` : load};`,
    ...writePart(field, variable, scope, onCopy),
  ];
}

/** The check of any object. To strip, it has the library make a copy. */
function writeAnyObject(
  plan: AnyObject,
  scope: Scope,
  settled: string | undefined,
): string[] {
  const { program, job } = scope;
  const copy = (): string => {
    const names = writeNames(plan, program);
    const keys = plan.rest ? `${names}.concat(Object.keys(value))` : names;
    return `copy ??= ${program.host.tool("pick")}(value, ${keys});`;
  };
  const onCopy = (place: string): string[] =>
    job === "strip" ? [copy(), `${place} = result;`] : [];

  const fields = plan.names.flatMap((name, i) =>
    name === settled
      ? []
      : writeField(plan, i, "field", scope, onCopy(property("copy", name)))
  );
  const others = [];
  if (plan.rest) {
    const guard: Scope = { program, job: "check" };
    const checks = [
      ...plan.keys ? [demand(writeTest(plan.keys, "key", guard))] : [],
      ...isAnything(plan.rest) ? [] : ["field = value[key];"],
      ...writePart(plan.rest, "field", scope, onCopy("copy[key]")),
    ];
    if (checks.length) {
      others.push("if (!Object.hasOwn(value, key)) continue;", ...checks);
    }
  } else {
    if ((plan as ObjectPlan).exact) {
      others.push("if (Object.hasOwn(value, key)) return false;");
    }
    if (job === "strip") others.push(copy());
  }
  return withVariables(["field", "result", "copy"], [
    ...fields,
    ...others.length ? forOtherKeys(plan, program, others) : [],
    ...demandRules(plan, scope),
    job === "strip" ? "return copy ?? true;" : "return true;",
  ]);
}

/** Returns a copy with those of the fields that the value has. */
function writeCopy(plan: ObjectPlan, { typed }: Host): string[] {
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

/** Strips the usual object: each field has a variable, and a copy is made of those. */
function writeUsualStrip(
  plan: ObjectPlan,
  scope: Scope,
  settled: string | undefined,
): string[] {
  const fields = plan.names.flatMap((name, i) =>
    name === settled
      ? [`field${i} = ${property("value", name)};`]
      : writeField(plan, i, `field${i}`, scope, [
        `field${i} = result;`,
        "changed = true;",
      ])
  );
  const search = forOtherKeys(plan, scope.program, [
    ...plan.exact ? ["if (Object.hasOwn(value, key)) return false;"] : [],
    "changed = true;",
    ...plan.exact ? [] : ["break;"],
  ]);
  const variables = plan.names.map((_, i) => `field${i}`);
  return [
    "let changed = false;",
    ...withVariables([...variables, "result"], fields),
    ...plan.exact ? search : ["if (!changed) {", ...search, "}"],
    ...demandRules(plan, scope),
    "if (!changed) return true;",
    ...writeCopy(plan, scope.program.host),
  ];
}

/** The body of the function for an object or a record. */
export function writeObject(
  plan: AnyObject,
  scope: Scope,
  settled: string | undefined,
): string[] {
  const shape = plan.type === "record" ? IS_PLAIN : IS_USUAL_OBJECT;
  const limit = plan.recursive ? MAX_RECURSIVE_VARIABLES : MAX_VARIABLES;
  const isUsual = plan.type === "object" && !plan.rest && !plan.own &&
    plan.parts.length <= limit;
  return [
    ...settled === undefined ? [demand(shape)] : [],
    ...writeEnter(scope),
    ...scope.job === "strip" && isUsual
      ? writeUsualStrip(plan, scope, settled)
      : writeAnyObject(plan, scope, settled),
  ];
}
