import type { AnyObject } from "../../plan/plan.ts";
import { takesUndefined } from "../../plan/shapes.ts";
import { forOtherKeys, writeHas, writeLoad } from "../fields.ts";
import { writeIsObject, writeIsPlain } from "../idioms.ts";
import { writeRuleTests } from "../rule_tests.ts";
import { demand } from "../syntax.ts";
import { demandPart, writeTest } from "./expressions.ts";
import { type GuardScope, writeEnter } from "./guard.ts";

function writeField(plan: AnyObject, i: number, scope: GuardScope): string[] {
  const name = plan.names[i];
  const field = plan.parts[i];
  const mayBeMissed = !field.optional && takesUndefined(field);
  return [
    ...mayBeMissed ? [demand(writeHas(name))] : [],
    ...demandPart(field, writeLoad(name), scope),
  ];
}

/** What is done for each key that is no field. */
function writeOtherKey(
  { rest, keys, exact }: AnyObject,
  scope: GuardScope,
): string[] {
  if (!rest) {
    return exact ? ["if (Object.hasOwn(value, key)) return false;"] : [];
  }
  const checks = [
    ...keys ? [demand(writeTest(keys, "key", scope))] : [],
    ...demandPart(rest, "value[key]", scope),
  ];
  return checks.length
    ? ["if (!Object.hasOwn(value, key)) continue;", ...checks]
    : [];
}

/** The body of the function for an object or a record. */
export function writeObject(
  plan: AnyObject,
  scope: GuardScope,
  settled: string | undefined,
): string[] {
  const { program } = scope;
  const writeShape = plan.type === "record" ? writeIsPlain : writeIsObject;
  const fields = plan.names.flatMap((name, i) =>
    name === settled ? [] : writeField(plan, i, scope)
  );
  const others = writeOtherKey(plan, scope);
  return [
    ...settled === undefined ? [demand(writeShape(program))] : [],
    ...writeEnter(scope),
    ...program.withVariables(["part"], [
      ...fields,
      ...others.length ? forOtherKeys(plan, program, others) : [],
    ]),
    ...writeRuleTests(plan, "value", scope.program).map(demand),
    "return true;",
  ];
}
