import { expectedTag } from "../../issues/expected.ts";
import { LITERAL_SCORE } from "../../limits.ts";
import type { Plan, UnionPlan, VariantPlan } from "../../plan/plan.ts";
import { looksInside } from "../../plan/shapes.ts";
import { writeIsTagged, writeSwitch } from "../idioms.ts";
import { narrowestRoutesOf } from "../routes.ts";
import { IS_OBJECT, property, quote } from "../syntax.ts";
import { writeTags, writeTelltales } from "../telltales.ts";
import { writeExpected } from "./expected.ts";
import {
  nodeFunction,
  writeConversions,
  writeFitting,
  writeMisfit,
  writeParse,
} from "./nodes.ts";
import type { Scope } from "./parser.ts";
import { block, writeExpectedBy } from "./parts.ts";
import { isContest, writeFits } from "./suitors.ts";

/** Whether a conversion within a case could change the tag. */
function mayLoseTag(plan: Plan, key: string): boolean {
  return plan.type === "object"
    ? plan.parts[plan.names.indexOf(key)].parsing.converts
    : plan.parsing.converts;
}

/** The body of the function for a variant. A case's own converters may select another. */
export function writeVariant(plan: VariantPlan, scope: Scope): string[] {
  const { program, contested } = scope;
  const key = quote(plan.key)!;
  const expected = writeExpected(expectedTag(plan), plan, scope);
  const demandObject = `if (!(${writeIsTagged(plan, program)})) return ${
    writeMisfit("value", scope)
  };`;
  const conversions = plan.parts.flatMap(({ target }, i) =>
    !target.converters.length ? [] : [
      `case ${quote(plan.names[i])}:`,
      ...writeConversions(target, "value", scope),
      "break;",
    ]
  );
  const cases = plan.parts.map(({ target }, i): [string, string] => {
    const done = { flags: !target.parsing.membersConvert, conversions: true };
    let result = writeParse(target, "value", scope, done);
    if (mayLoseTag(target, plan.key)) {
      result = program.use("withTag", result, "value", key, expected);
    }
    const score = `run.score += ${LITERAL_SCORE}`;
    return [
      plan.names[i],
      contested.has(plan) ? `(${score}, ${result})` : result,
    ];
  });
  return [
    demandObject,
    ...block(`switch (${property("value", plan.key)})`, conversions),
    ...conversions.length ? [demandObject] : [],
    ...writeSwitch(plan.key, cases, program),
    `return ${program.use("wrongTag", "value", key, expected)};`,
  ];
}

/** The name of a `Listed` member, which is tried only on objects that pass `tests`. */
function writeMember(
  member: Plan,
  tests: string[],
  union: UnionPlan,
  scope: Scope,
): string {
  const { program } = scope;
  const flags = !union.parsing.membersConvert;
  const entries = [`parse: ${nodeFunction(member, scope, { flags })}`];
  if (tests.length) {
    const test = `!(${IS_OBJECT}) || ${tests.join(" && ")}`;
    entries.push(`admits: (value${program.host.typed}) => ${test}`);
  }
  if (member.parsing.converts) entries.push("converts: true");
  return program.constant("member", `{ ${entries.join(", ")} }`);
}

/**
 * The name of a list of members, for a value whose tag at `settled` has been looked at.
 * One that converts is always listed alike, since its attempt is found by that.
 */
function writeRoute(
  route: Plan[],
  settled: string | undefined,
  union: UnionPlan,
  scope: Scope,
): string {
  const { program, maxDepth } = scope;
  // Where depth is limited, it has to enter just the objects that the walk enters.
  const telltales = maxDepth === undefined ? writeTelltales(route) : [];
  const members = route.map((member, i) => {
    const { keepsTags, converts } = member.parsing;
    const tests = !keepsTags
      ? []
      : converts
      ? writeTags(member, undefined, program)
      : [...writeTags(member, settled, program), ...telltales[i] ?? []];
    return writeMember(member, tests, union, scope);
  });
  return program.constant("route", `[${members.join(", ")}]`);
}

/** Leaves in `result` what a trial of the members gives. */
function writeTrial(plan: UnionPlan, scope: Scope): string[] {
  const { program, maxDepth } = scope;
  const all = writeRoute(plan.members, undefined, plan, scope);
  const { key, byTag, others } = narrowestRoutesOf(plan);
  let route = all;
  if (plan.parsing.keepsTags && byTag.size) {
    const pairs = [...byTag].map(([tag, route]) =>
      `[${quote(tag)}, ${writeRoute(route, key, plan, scope)}]`
    );
    route = `${program.lookup("routes", "Map", pairs)}.get(value?.[${
      quote(key)
    }]) ?? ${writeRoute(others, undefined, plan, scope)}`;
  }
  const room = maxDepth === undefined ? 0 : "room";
  const trial = program.use(
    "Trial",
    "value",
    "run",
    route,
    program.tool("listed"),
  );
  const { typed } = program.host;
  return [
    `const trial${typed} = new ${trial};`,
    `for (let member${typed}; (member = trial.next());) {`,
    `trial.take(member.parse(${["value", ...scope.state].join(", ")}));`,
    "}",
    `result = trial.end(${room}, ${all});`,
  ];
}

/** A call of a node's step, which counts as a level of nesting. */
function writeStep(plan: UnionPlan, scope: Scope): string {
  const { program, maxDepth } = scope;
  const state = scope.state.map((name) => name === "room" ? "room - 1" : name);
  const by = (node: Plan): string =>
    `(value${program.host.typed}) => ${nodeFunction(node, scope)}(${
      ["value", ...state].join(", ")
    })`;
  const { parts: [first], rest } = plan;
  const second = rest
    ? `[${by(rest)}, ${writeExpectedBy(rest, scope)}]`
    : "undefined";
  const call = `${program.refer({ kind: "step", plan })}(value, ${
    by(first)
  }, ${second})`;
  const step = maxDepth === undefined
    ? call
    : `room === 0 ? ${program.use("tooDeep", "value", maxDepth)} : ${call}`;
  return scope.contested.has(plan) && !plan.view
    ? `!run.converts ? ${writeParse(first, "value", scope)} : ${step}`
    : step;
}

/** Leaves in `result` what the members of a union make of `value`. */
export function writeUnion(plan: UnionPlan, scope: Scope): string[] {
  const { members, parsing } = plan;
  const flags = !parsing.membersConvert;
  if (parsing.step) return [`result = ${writeStep(plan, scope)};`];
  if (members.length === 1) {
    return [`result = ${writeParse(members[0], "value", scope, { flags })};`];
  }
  if (parsing.membersConvert) return writeTrial(plan, scope);

  const suitors = new Map<string, Plan[]>();
  for (const member of members) {
    const test = writeFits(member, scope.program);
    if (test !== "false") {
      suitors.set(test, [...suitors.get(test) ?? [], member]);
    }
  }
  const when = (test: string, result: string): string[] =>
    block(`if (${test})`, [`result = ${result};`, "break members;"]);
  const counts = [...suitors].map(([test, { length }]) =>
    `(${test} ? ${length} : 0)`
  );
  const sole = [...suitors].flatMap(([test, [member, other]]) =>
    other ? [] : when(
      test,
      looksInside(member)
        ? writeParse(member, "value", scope, { flags })
        : writeFitting(member, "value", "value", scope),
    )
  );
  const lines = [
    ...isContest(plan) && counts.length
      ? block(`if (${counts.join(" + ")} > 1)`, [
        ...writeTrial(plan, scope),
        "break members;",
      ])
      : [],
    ...sole,
  ];
  const misfit = `result = ${writeMisfit("value", scope)};`;
  return lines.length ? block("members:", [...lines, misfit]) : [misfit];
}
