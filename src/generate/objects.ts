import type { ObjectPlan } from "../plan/plan.ts";
import { fits } from "../guard/fits.ts";
import { type Scope, writeTest } from "./expressions.ts";
import {
  demandRules,
  type Outcomes,
  withVariables,
  writeEnter,
  writePart,
} from "./parts.ts";
import {
  type AnyObject,
  forOtherKeys,
  isUsual,
  writeCopy,
  writeNames,
} from "./fields.ts";
import { writeIsObject, writeIsPlain } from "./idioms.ts";
import { demand, property, quote } from "./syntax.ts";

/** Loads the field at position `i` into `variable`, and checks it. */
function writeField(
  plan: AnyObject,
  i: number,
  variable: string,
  scope: Scope,
  outcomes: Outcomes,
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
  const part = isInherited ? `(${isThere} ? ${load} : undefined)` : load;
  return [...presence, ...writePart(field, part, variable, scope, outcomes)];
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
  const storingAt = (place: string): Outcomes => ({
    onCopy: job === "strip" ? [copy(), `${place} = result;`] : [],
  });

  const fields = plan.names.flatMap((name, i) =>
    name === settled
      ? []
      : writeField(plan, i, "field", scope, storingAt(property("copy", name)))
  );
  const others = [];
  if (plan.rest) {
    const guard: Scope = { program, job: "check" };
    const checks = [
      ...plan.keys ? [demand(writeTest(plan.keys, "key", guard))] : [],
      ...writePart(
        plan.rest,
        "value[key]",
        "field",
        scope,
        storingAt("copy[key]"),
      ),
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

/** Strips the usual object: each field has a variable, and a copy is made of those. */
function writeUsualStrip(
  plan: ObjectPlan,
  scope: Scope,
  settled: string | undefined,
): string[] {
  const fields = plan.names.flatMap((name, i) =>
    name === settled
      ? [`field${i} = ${property("value", name)};`]
      : writeField(plan, i, `field${i}`, scope, {
        isKept: true,
        onCopy: [`field${i} = result;`, "changed = true;"],
      })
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
  const writeShape = plan.type === "record" ? writeIsPlain : writeIsObject;
  return [
    ...settled === undefined ? [demand(writeShape(scope.program))] : [],
    ...writeEnter(scope),
    ...scope.job === "strip" && isUsual(plan)
      ? writeUsualStrip(plan, scope, settled)
      : writeAnyObject(plan, scope, settled),
  ];
}
