// How a generated parser makes the data of an object that has changed.
import type { AnyObject, Plan } from "../../plan/plan.ts";
import { writeHas, writeNames } from "../fields.ts";
import { property, quote } from "../syntax.ts";
import type { ParserScope } from "./parser.ts";

/**
 * The most fields that get a variable each. Variables take call stack at every level of a
 * recursion.
 */
const MAX_VARIABLES = 128;
const MAX_RECURSIVE_VARIABLES = 64;

/** Up to this many optional fields, each combination of them gets an object literal of its own. */
const MAX_BRANCHING_FIELDS = 2;

/** Whether each field can have a variable. Else their values go into the list `fields`. */
export function hasVariables(plan: AnyObject): boolean {
  const limit = plan.recursive ? MAX_RECURSIVE_VARIABLES : MAX_VARIABLES;
  return !plan.own && plan.parts.length <= limit;
}

/** A test that a field, whose parsed value `variable` holds, is in the data. */
export function writeIsThere(
  name: string,
  node: Plan,
  variable: string,
  { program }: ParserScope,
): string {
  return `${variable} !== undefined || ${
    node.parsing.convertsValue
      ? program.use("holdsUndefined", "value", quote(name)!)
      : writeHas(name)
  }`;
}

/** Adds the unknown keys that are kept to a copy of the fields, and records the copy's source. */
function writeFinish(
  plan: AnyObject,
  copy: string,
  scope: ParserScope,
): string {
  const { program, options, withSources } = scope;
  const names = (): string => writeNames(plan, program);
  const strips = !plan.rest &&
    (options.unknownKeys === "strip" || plan.parsing.encodes);
  const changes = plan.rest ? ["changes"] : [];
  const data = strips
    ? copy
    : program.use("copyOthers", copy, "value", names(), ...changes);
  if (!withSources.has(plan)) return data;
  return program.use(
    "withSource",
    "state",
    data,
    "value",
    ...strips ? [names()] : [],
  );
}

/** An expression for the copy of any object, also of one with missing fields. */
export function writeAnyCopy(plan: AnyObject, scope: ParserScope): string {
  const { program } = scope;
  const fields = hasVariables(plan)
    ? `[${plan.names.map((_, i) => `field${i}`).join(", ")}]`
    : "fields";
  const names = writeNames(plan, program);
  const input = plan.parsing.encodes ? "{}" : "value";
  const copy = program.use("copyFields", input, names, fields, `${plan.own}`);
  return writeFinish(plan, copy, scope);
}

/** Returns the copy of an object that has passed. */
export function writeCopy(plan: AnyObject, scope: ParserScope): string[] {
  if (!hasVariables(plan)) return [`return ${writeAnyCopy(plan, scope)};`];
  const { names, parts } = plan;
  const positions = [...names.keys()];
  const { encodes } = plan.parsing;
  const isThere = (i: number): string =>
    encodes
      ? `field${i} !== undefined`
      : writeIsThere(names[i], parts[i], `field${i}`, scope);
  const literal = (positions: number[]): string =>
    `{ ${positions.map((i) => `${quote(names[i])}: field${i}`).join(", ")} }`;
  // A literal gives an object its hidden class at once, and room for every field.
  const branch = (kept: number[], [i, ...unsure]: number[]): string[] =>
    i === undefined ? [`return ${writeFinish(plan, literal(kept), scope)};`] : [
      `if (${isThere(i)}) {`,
      ...branch(kept, unsure),
      "}",
      ...branch(kept.filter((other) => other !== i), unsure),
    ];

  // A transform may make any field `undefined`, unless `asJson` has made it.
  const mayGo = (i: number): boolean =>
    encodes
      ? parts[i].parsing.givesUndefined
      : parts[i].optional || parts[i].parsing.innerConverts;
  const optional = positions.filter(mayGo);
  if (optional.length <= MAX_BRANCHING_FIELDS) {
    return branch(positions, optional);
  }
  const stores = positions.slice(optional[0]).map((i) =>
    (mayGo(i) ? `if (${isThere(i)}) ` : "") +
    `${property("copy", names[i])} = field${i};`
  );
  const start = literal(positions.slice(0, optional[0]));
  return [
    `const copy${scope.program.host.typed} = ${start};`,
    ...stores,
    `return ${writeFinish(plan, "copy", scope)};`,
  ];
}
