import type { ArrayPlan } from "../../plan/plan.ts";
import { writeRuleTests } from "../rule_tests.ts";
import { isAnything } from "../value_tests.ts";
import { demand } from "../syntax.ts";
import { demandPart } from "./expressions.ts";
import { type GuardScope, writeEnter } from "./guard.ts";

function writeLength({ minLength, parts, rest }: ArrayPlan): string[] {
  if (!rest && minLength === parts.length) {
    return [demand(`value.length === ${minLength}`)];
  }
  return [
    ...minLength ? [demand(`value.length >= ${minLength}`)] : [],
    ...rest ? [] : [demand(`value.length <= ${parts.length}`)],
  ];
}

/** The body of the function for an array or a tuple. */
export function writeArray(plan: ArrayPlan, scope: GuardScope): string[] {
  const items = plan.parts.flatMap((item, i) => {
    const lines = demandPart(item, `value[${i}]`, scope);
    return i < plan.minLength || !lines.length
      ? lines
      : [`if (value.length > ${i}) {`, ...lines, "}"];
  });
  const rest = !plan.rest || isAnything(plan.rest) ? [] : [
    `for (let index = ${plan.parts.length}, end = value.length; index < end; index++) {`,
    ...demandPart(plan.rest, "value[index]", scope),
    "}",
  ];
  return [
    demand("Array.isArray(value)"),
    ...writeEnter(scope),
    ...writeLength(plan),
    ...scope.program.withVariables(["part"], items.concat(rest)),
    ...writeRuleTests(plan, "value", scope.program).map(demand),
    "return true;",
  ];
}
