import {
  type ChoicePlan,
  isChoice,
  type Plan,
  type VariantPlan,
} from "../../plan/plan.ts";
import { isFork } from "../../unions/forks.ts";
import { type Candidate, candidateFor } from "../../unions/guard_routes.ts";
import { writeIsTagged, writeSwitch } from "../idioms.ts";
import { writeRuleTests } from "../rule_tests.ts";
import { anyOf, demand } from "../syntax.ts";
import { writeKeyTests, writeTags } from "../member_tests.ts";
import { writeRetry } from "./memo.ts";
import { writeKind } from "./expressions.ts";
import { type GuardScope, writeCall } from "./guard.ts";

/** A test, and then a choice's rules. */
function thenRules(test: string, plan: Plan, scope: GuardScope): string {
  if (!plan.rules.length || test === "false") return test;
  return [test, ...writeRuleTests(plan, "value", scope.program)].join(" && ");
}

/** The body of the function for a variant. */
export function writeVariant(plan: VariantPlan, scope: GuardScope): string[] {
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
function writeCandidates(route: Candidate[], scope: GuardScope): string[] {
  const { program, countsDepth, hasState } = scope;
  const keyTests = countsDepth
    ? []
    : writeKeyTests(route.map(({ plan }) => plan));
  return route.map(({ plan, isCase, settled }, i) => {
    const asksTags = countsDepth ? hasState && !isCase : route.length > 1;
    return [
      ...asksTags ? writeTags(plan, settled, program) : [],
      ...keyTests[i] ?? [],
      writeKind(plan, "value", scope, settled),
    ].join(" && ");
  });
}

/** The body of the function for a route that may enter a value more than once. */
function writeFork(tests: string[], scope: GuardScope): string[] {
  if (!scope.hasState) return [`return ${tests.join(" ||\n")};`];
  return [
    "const start = state.visitCount;",
    `return ${tests.join(` ||\n${writeRetry(scope)} && `)};`,
  ];
}

function writeRoutes(plan: ChoicePlan, scope: GuardScope): string[] {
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

/** Whether a union can be one `||` of its members: no two of them take the same type of value. */
function isSimple(plan: ChoicePlan, { forks, hasState }: GuardScope): boolean {
  const needsCare = (member: Plan): boolean =>
    isChoice(member) || hasState && member.tags.length > 0;
  return !plan.rules.length && !forks.candidates.get(plan)!.byTag.size &&
    !forks.all.has(plan) && !plan.members.some(needsCare);
}

/** A test of `value` against the members of a union. */
export function writeUnion(
  plan: ChoicePlan,
  value: string,
  scope: GuardScope,
): string {
  return isSimple(plan, scope)
    ? anyOf(plan.members.map((member) => writeKind(member, value, scope)))
    : writeCall({ plan }, value, scope, () => writeRoutes(plan, scope));
}
