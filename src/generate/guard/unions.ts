import type { Plan, UnionPlan, VariantPlan } from "../../plan/plan.ts";
import { writeIsTagged, writeSwitch } from "../idioms.ts";
import { anyOf, demand } from "../syntax.ts";
import { writeTags, writeTelltales } from "../telltales.ts";
import { writeRetry } from "./cache.ts";
import { writeKind, writeRules } from "./expressions.ts";
import { isFork } from "./forks.ts";
import { type Scope, writeCall, writeEnter } from "./guard.ts";
import { type Candidate, candidateFor } from "./routes.ts";

/** A test, and then a choice's rules. */
function thenRules(test: string, plan: Plan, scope: Scope): string {
  if (!plan.rules.length || test === "false") return test;
  return [test, ...writeRules(plan, "value", scope)].join(" && ");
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
    demand(writeIsTagged(plan, scope.program)),
    ...writeSwitch(plan.key, cases, scope.program),
    "return false;",
  ];
}

/**
 * One test for each candidate. Where depth is limited, these enter just the objects
 * that the walk enters, so that both find the same inputs too deep.
 */
function writeCandidates(route: Candidate[], scope: Scope): string[] {
  const { program, countsDepth, hasRun } = scope;
  const telltales = countsDepth
    ? []
    : writeTelltales(route.map(({ plan }) => plan));
  return route.map(({ plan, isCase, settled }, i) => {
    const asksTags = countsDepth ? hasRun && !isCase : route.length > 1;
    return [
      ...asksTags ? writeTags(plan, settled, program) : [],
      ...telltales[i] ?? [],
      writeKind(plan, "value", scope, settled),
    ].join(" && ");
  });
}

/** The body of the function for a route that may enter a value more than once. */
function writeFork(tests: string[], scope: Scope): string[] {
  if (!scope.hasRun) return [`return ${tests.join(" ||\n")};`];
  return [
    "const start = run.visits;",
    `return ${tests.join(` ||\n${writeRetry(scope)} && `)};`,
  ];
}

function writeRoutes(plan: UnionPlan, scope: Scope): string[] {
  function writeRoute(route: Candidate[]): string {
    const tests = writeCandidates(route, scope);
    if (!isFork(route)) return anyOf(tests);
    // Routes with the same tests share a function.
    const write = (): string[] => writeFork(tests, scope);
    return writeCall({ plan, variety: tests.join() }, "value", scope, write);
  }
  const write = (route: Candidate[]): string =>
    thenRules(writeRoute(route), plan, scope);

  const { primitives, arrays, key, byTag, objects } = scope.forks.candidates
    .get(plan)!;
  const cases = [...byTag].map((
    [tag, route],
  ): [unknown, string] => [tag, write(route)]);
  return [
    `if (typeof value !== "object" || value === null) return ${
      write(primitives)
    };`,
    `if (Array.isArray(value)) return ${write(arrays)};`,
    ...cases.length ? writeSwitch(key, cases, scope.program) : [],
    `return ${write(objects)};`,
  ];
}

/** Where a value's type leaves one member, trying them all in a row is as quick. */
function isSimple(plan: UnionPlan, { forks, hasRun }: Scope): boolean {
  const needsCare = (member: Plan): boolean =>
    member.type === "union" || hasRun && member.tags.length > 0;
  return !plan.rules.length && !forks.candidates.get(plan)!.byTag.size &&
    !forks.all.has(plan) && !plan.members.some(needsCare);
}

/** The body of the function for a node that checks a view of its value. */
function writeView(plan: UnionPlan, scope: Scope): string[] {
  const view = scope.program.refer({ kind: "view", plan });
  const test = writeKind(plan.members[0], `${view}(value)`, scope);
  return [...writeEnter(scope), `return ${thenRules(test, plan, scope)};`];
}

/** A test of `value` against the members of a union. */
export function writeUnion(
  plan: UnionPlan,
  value: string,
  scope: Scope,
): string {
  if (plan.view) {
    return writeCall({ plan }, value, scope, () => writeView(plan, scope));
  }
  return isSimple(plan, scope)
    ? anyOf(plan.members.map((member) => writeKind(member, value, scope)))
    : writeCall({ plan }, value, scope, () => writeRoutes(plan, scope));
}
