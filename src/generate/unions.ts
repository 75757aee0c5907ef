import type { Plan, UnionPlan, VariantPlan } from "../plan/plan.ts";
import { isTag } from "../plan/shapes.ts";
import { fits } from "../guard/fits.ts";
import {
  type Scope,
  writeKind,
  writeOneOf,
  writeRules,
} from "./expressions.ts";
import { isFork } from "./forks.ts";
import { writeIsObject, writeSwitch } from "./idioms.ts";
import { type Candidate, candidateFor } from "./routes.ts";
import { anyOf, demand, IS_OBJECT, property } from "./syntax.ts";

/** Objects of more kinds than this come in too many hidden classes to ask for one. */
const MAX_FEW_CASES = 4;

/** How many of its fields a member is asked for before it is tried. */
const MAX_TELLTALES = 3;

/** A test, and then a choice's rules. It needs the variable `result`. */
function thenRules(test: string, plan: Plan, { program }: Scope): string {
  if (!plan.rules.length || test === "false") return test;
  const rules = writeRules(plan, "value", program);
  return [`(result = ${test})`, ...rules, "result"].join(" && ");
}

/** The body of the function for a variant. */
export function writeVariant(plan: VariantPlan, scope: Scope): string[] {
  const cases = plan.names.map((tag, i): [string, string] => {
    const { target } = plan.parts[i];
    const { settled } = candidateFor(target, plan.key, tag);
    return [
      tag,
      thenRules(writeKind(target, "value", scope, settled), plan, scope),
    ];
  });
  return [
    ...plan.rules.length ? ["let result;"] : [],
    demand(
      cases.length > MAX_FEW_CASES ? IS_OBJECT : writeIsObject(scope.program),
    ),
    ...writeSwitch(plan.key, cases, scope.program),
    "return false;",
  ];
}

/** Tests of the tags that the way to a candidate has not looked at. */
function writeTags({ plan, settled }: Candidate, { program }: Scope): string[] {
  if (plan.type !== "object") return [];
  return plan.parts.flatMap((part, i) =>
    isTag(part) && plan.names[i] !== settled
      ? writeOneOf(part, property("value", plan.names[i]), program)
      : []
  );
}

/** For each candidate, tests that the fields are there which fewest others ask for. */
function writeTelltales(route: Candidate[]): string[][] {
  const required = route.map(({ plan }) =>
    plan.type !== "object"
      ? []
      : plan.names.filter((_, i) =>
        !plan.parts[i].optional && !fits(undefined, plan.parts[i])
      )
  );
  const askers = new Map<string, number>();
  for (const name of required.flat()) {
    askers.set(name, (askers.get(name) ?? 0) + 1);
  }
  return required.map((names) =>
    names.filter((name) => askers.get(name)! < route.length)
      .sort((a, b) => askers.get(a)! - askers.get(b)!)
      .slice(0, MAX_TELLTALES)
      .map((name) => `${property("value", name)} !== undefined`)
  );
}

/**
 * One test for each candidate. Where depth is limited, these enter just the objects
 * that the walk enters, so that both find the same inputs too deep.
 */
function writeCandidates(route: Candidate[], scope: Scope): string[] {
  const { countsDepth, hasRun } = scope.program;
  const telltales = countsDepth ? [] : writeTelltales(route);
  return route.map((candidate, i) => {
    const asksTags = countsDepth
      ? hasRun && !candidate.isCase
      : route.length > 1;
    return [
      ...asksTags ? writeTags(candidate, scope) : [],
      ...telltales[i] ?? [],
      writeKind(candidate.plan, "value", scope, candidate.settled),
    ].join(" && ");
  });
}

/** Tries each test in turn. To strip, it goes on until nothing is dropped. */
function writeAttempts(tests: string[], { program, job }: Scope): string[] {
  const { host, countsDepth } = program;
  if (job === "check") {
    const next = countsDepth ? " ||\n!run.deep && " : " ||\n";
    return [`const kept = ${tests.join(next)};`];
  }
  const isOver = countsDepth
    ? "kept === true || !kept && run.deep"
    : "kept === true";
  const attempts = tests.flatMap((test) => [
    `result = ${test};`,
    `${host.name("trail", 0)} = undefined;`,
    `if (result) kept = ${host.tool("merge")}(value, kept, result);`,
    `if (${isOver}) break attempts;`,
    // The value has passed already, so a later member that runs out of room just fails.
    ...countsDepth ? ["run.deep = false;"] : [],
  ]);
  return [
    `let result, kept${host.typed} = false;`,
    "attempts: {",
    ...attempts,
    "}",
  ];
}

/** The body of the function `name`, for a route that may enter a value more than once. */
function writeFork(
  name: string,
  union: UnionPlan,
  tests: string[],
  scope: Scope,
): string[] {
  const { forks, countsDepth } = scope.program;
  const attempts = writeAttempts(tests, scope);
  if (!forks.remembering.has(union)) return [...attempts, "return kept;"];
  const results = countsDepth ? `(run.${name} ??= {})[room]` : `run.${name}`;
  return [
    `const known = ${results} ??= new Map();`,
    "if (known.has(value)) return known.get(value);",
    ...attempts,
    "if (!run.deep) known.set(value, kept);",
    "return kept;",
  ];
}

function writeRoutes(plan: UnionPlan, scope: Scope): string[] {
  const { program, job } = scope;
  function writeRoute(route: Candidate[]): string {
    const tests = writeCandidates(route, scope);
    if (!isFork(route)) return anyOf(tests);
    // Routes with the same tests share a function.
    const write = (name: string): string[] =>
      writeFork(name, plan, tests, scope);
    return program.call({ job, plan, variety: tests.join() }, "value", write);
  }
  const write = (route: Candidate[]): string =>
    thenRules(writeRoute(route), plan, scope);

  const { primitives, arrays, key, byTag, objects } = program.forks.routes.get(
    plan,
  )!;
  const cases = [...byTag].map((
    [tag, route],
  ): [unknown, string] => [tag, write(route)]);
  return [
    ...plan.rules.length ? ["let result;"] : [],
    `if (typeof value !== "object" || value === null) return ${
      write(primitives)
    };`,
    `if (Array.isArray(value)) return ${write(arrays)};`,
    ...key === undefined ? [] : writeSwitch(key, cases, program),
    `return ${write(objects)};`,
  ];
}

/** Where a value's type leaves one member, trying them all in a row is as quick. */
function isSimple(plan: UnionPlan, { program }: Scope): boolean {
  const needsCare = (member: Plan): boolean =>
    member.type === "union" || program.hasRun && member.parts.some(isTag);
  return !plan.rules.length &&
    program.forks.routes.get(plan)!.key === undefined &&
    !program.forks.all.has(plan) && !plan.members.some(needsCare);
}

/** A test of `value` against the members of a union. */
export function writeUnion(
  plan: UnionPlan,
  value: string,
  scope: Scope,
): string {
  const { program, job } = scope;
  return isSimple(plan, scope)
    ? anyOf(plan.members.map((member) => writeKind(member, value, scope)))
    : program.call({ job, plan }, value, () => writeRoutes(plan, scope));
}
