import type { ArrayPlan } from "../plan/plan.ts";
import type { Scope } from "./expressions.ts";
import {
  demandRules,
  isAnything,
  withVariables,
  writeEnter,
  writePart,
} from "./parts.ts";
import { demand } from "./syntax.ts";

function writeLength({ minLength, parts, rest }: ArrayPlan): string[] {
  if (!rest && minLength === parts.length) {
    return [demand(`value.length === ${minLength}`)];
  }
  return [
    ...minLength ? [demand(`value.length >= ${minLength}`)] : [],
    ...rest ? [] : [demand(`value.length <= ${parts.length}`)],
  ];
}

function onCopy(index: string | number): string[] {
  return ["copy ??= value.slice();", `copy[${index}] = result;`];
}

/** The body of the function for an array or a tuple. */
export function writeArray(plan: ArrayPlan, scope: Scope): string[] {
  const items = plan.parts.flatMap((item, i) => {
    const lines = writePart(item, `value[${i}]`, "item", scope, {
      onCopy: onCopy(i),
    });
    return i < plan.minLength
      ? lines
      : [`if (value.length > ${i}) {`, ...lines, "}"];
  });
  const trail = scope.program.host.name("trail", 0);
  const rest = !plan.rest || isAnything(plan.rest) ? [] : [
    `for (let index = ${plan.parts.length}, end = value.length; index < end; index++) {`,
    ...writePart(plan.rest, "value[index]", "item", scope, {
      onCopy: onCopy("index"),
      onFault: [`${trail} = { list: value, index, inner: ${trail} };`],
    }),
    "}",
  ];
  return [
    demand("Array.isArray(value)"),
    ...writeEnter(scope),
    ...writeLength(plan),
    ...withVariables(["item", "result", "copy"], items.concat(rest)),
    ...demandRules(plan, scope),
    scope.job === "strip" ? "return copy ?? true;" : "return true;",
  ];
}
