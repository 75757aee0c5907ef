import { expectedTag } from "../../issues/expected.ts";
import { LITERAL_SCORE } from "../../limits.ts";
import type { ChoicePlan, Plan, VariantPlan } from "../../plan/plan.ts";
import { isLeaf } from "../../plan/shapes.ts";
import { membersOverlap } from "../../unions/overlap.ts";
import { narrowestRoutesOf } from "../../unions/routes.ts";
import { addTo } from "../../values.ts";
import { writeIsTagged, writeSwitch } from "../idioms.ts";
import { writeKeyTests, writeTags } from "../member_tests.ts";
import { IS_OBJECT, property, quote } from "../syntax.ts";
import { writeFits } from "../value_tests.ts";
import {
  nodeFunction,
  writeConversions,
  writeFitting,
  writeMisfit,
  writeParse,
} from "./nodes.ts";
import type { ParserScope } from "./parser.ts";
import { block } from "./parts.ts";

/** Whether a conversion within a case could change the tag. */
function mayLoseTag(plan: Plan, key: string): boolean {
  return plan.type === "object"
    ? plan.parts[plan.names.indexOf(key)].parsing.converts
    : plan.parsing.converts;
}

/** The body of the function for a variant. A case's own converters may select another. */
export function writeVariant(plan: VariantPlan, scope: ParserScope): string[] {
  const { program, retried } = scope;
  const key = quote(plan.key)!;
  const expected = program.refer("expected", plan, expectedTag(plan));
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
    const done = { flags: !target.parsing.innerConverts, conversions: true };
    let result = writeParse(target, "value", scope, done);
    if (mayLoseTag(target, plan.key)) {
      result = program.use("withTag", result, "value", key, expected);
    }
    const score = `state.score += ${LITERAL_SCORE}`;
    return [
      plan.names[i],
      retried.has(plan) ? `(${score}, ${result})` : result,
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

/** The name of a `MemberParser`, which is tried only on objects that pass `tests`. */
function writeMember(
  member: Plan,
  tests: string[],
  union: ChoicePlan,
  scope: ParserScope,
): string {
  const { program } = scope;
  const flags = !union.parsing.innerConverts;
  const entries = [`parse: ${nodeFunction(member, scope, { flags })}`];
  if (tests.length) {
    const test = `!(${IS_OBJECT}) || ${tests.join(" && ")}`;
    entries.push(`admits: (value${program.host.typed}) => ${test}`);
  }
  if (member.parsing.converts) entries.push("converts: true");
  if (member.parsing.replacesValue) entries.push("replacesValue: true");
  return program.constant("member", `{ ${entries.join(", ")} }`);
}

/**
 * The name of a list of members, for a value whose tag at `settled` has been looked at.
 * A member that converts is the same constant in every list, since the match finds its
 * failure by that.
 */
function writeRoute(
  route: Plan[],
  settled: string | undefined,
  union: ChoicePlan,
  scope: ParserScope,
): string {
  const { program, maxDepth } = scope;
  // Under recursion no member is skipped by its keys, so that the same inputs are too deep
  // as for the walk.
  const keyTests = maxDepth === undefined ? writeKeyTests(route) : [];
  const members = route.map((member, i) => {
    const { keepsTags, converts } = member.parsing;
    const tests = !keepsTags
      ? []
      : converts
      ? writeTags(member, undefined, program)
      : [...writeTags(member, settled, program), ...keyTests[i] ?? []];
    return writeMember(member, tests, union, scope);
  });
  return program.constant("route", `[${members.join(", ")}]`);
}

/** Leaves in `result` what a `UnionMatch` gives. */
function writeMatch(plan: ChoicePlan, scope: ParserScope): string[] {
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
  const { strategy } = plan.parsing;
  const start = program.use(
    "UnionMatch",
    "value",
    "state",
    route,
    ...strategy ? [program.refer("strategy", plan, strategy)] : [],
  );
  const { typed } = program.host;
  return [
    `const match${typed} = new ${start};`,
    `for (let member${typed}; (member = match.next());) {`,
    `match.take(member.parse(${["value", ...scope.parameters].join(", ")}));`,
    "}",
    `result = match.end(${maxDepth === undefined ? 0 : "depthLeft"}, ${all});`,
  ];
}

/** Leaves in `result` what the members of a union make of `value`. */
export function writeUnion(plan: ChoicePlan, scope: ParserScope): string[] {
  const { members, parsing } = plan;
  const flags = !parsing.innerConverts;
  if (members.length === 1) {
    return [`result = ${writeParse(members[0], "value", scope, { flags })};`];
  }
  if (parsing.innerConverts) return writeMatch(plan, scope);

  // If just one member takes this kind of value, it parses the value as if it stood alone.
  const membersByTest = new Map<string, Plan[]>();
  for (const member of members) {
    const test = writeFits(member, "value", scope.program);
    if (test !== "false") addTo(membersByTest, test, member);
  }
  const when = (test: string, result: string): string[] =>
    block(`if (${test})`, [`result = ${result};`, "break members;"]);
  const counts = [...membersByTest].map(([test, { length }]) =>
    `(${test} ? ${length} : 0)`
  );
  const sole = [...membersByTest].flatMap(([test, [member, other]]) =>
    other ? [] : when(
      test,
      !isLeaf(member)
        ? writeParse(member, "value", scope, { flags })
        : writeFitting(member, "value", "value", scope),
    )
  );
  const lines = [
    ...membersOverlap(plan) && counts.length
      ? block(`if (${counts.join(" + ")} > 1)`, [
        ...writeMatch(plan, scope),
        "break members;",
      ])
      : [],
    ...sole,
  ];
  const misfit = `result = ${writeMisfit("value", scope)};`;
  return lines.length ? block("members:", [...lines, misfit]) : [misfit];
}
