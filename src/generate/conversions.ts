import type { ObjectPlan, Plan } from "../plan/plan.ts";
import { writeNames } from "./objects.ts";
import type { Program } from "./program.ts";
import { IS_USUAL_OBJECT, property, quote, writeSwitch } from "./syntax.ts";

function isUsualObject(plan: Plan): plan is ObjectPlan {
  return plan.type === "object" && !plan.own && !plan.rest?.converts;
}

/** The other nodes are left, with all below them, to the stage that walks the plan. */
function isGenerated(plan: Plan): boolean {
  switch (plan.type) {
    case "object":
      return isUsualObject(plan);
    case "array":
      return !plan.parts.length;
    case "record":
      return false;
    case "variant":
      return plan.parts.every(({ target }) =>
        !target.converts || isUsualObject(target)
      );
    case "union":
      return plan.members.length === 1 ||
        !plan.members.some((member) => member.converts);
    default:
      return true;
  }
}

function writeOwnSteps(plan: Plan, program: Program): string[] {
  const lines = plan.converters.map((_, index) => {
    const converter = program.refer({ kind: "converter", plan, index });
    return `if (value !== undefined) value = ${converter}(value);`;
  });
  if (plan.default === undefined) return lines;
  const given = quote(plan.default) ??
    `${program.host.tool("defaultValue")}(${
      program.refer({ kind: "default", plan })
    })`;
  return [...lines, `if (value === undefined) value = ${given};`];
}

function writeEnter(shape: string, { countsDepth }: Program): string[] {
  const depth = [
    "if (room === 0) run.deep = true;",
    "if (run.deep) return value;",
    "room--;",
  ];
  return [
    `if (!(${shape})) return value;`,
    ...countsDepth ? depth : [],
    "let before, after, copy;",
  ];
}

function writeField(plan: ObjectPlan, i: number, program: Program): string[] {
  const slowCopy = `${program.host.tool("copyWith")}(value, ${
    writeNames(plan, program)
  })`;
  const place = property("copy", plan.names[i]);
  return [
    `before = ${property("value", plan.names[i])};`,
    `after = ${writeConversion(plan.parts[i], "before", program)};`,
    "if (after !== before) {",
    `copy ??= Object.getPrototypeOf(value) === Object.prototype ? { ...value } : ${slowCopy};`,
    `if (after === undefined) delete ${place};`,
    `else ${place} = after;`,
    "}",
  ];
}

function writeParts(plan: Plan, program: Program): string[] {
  if (plan.type === "array" && plan.rest!.converts) {
    return [
      ...writeEnter("Array.isArray(value)", program),
      "for (let index = 0; index < value.length; index++) {",
      "before = value[index];",
      `after = ${writeConversion(plan.rest!, "before", program)};`,
      "if (after !== before) (copy ??= value.slice())[index] = after;",
      "}",
      "return copy ?? value;",
    ];
  }
  if (!plan.parts.some((part) => part.converts)) return ["return value;"];
  if (plan.type === "union") {
    return [`return ${writeConversion(plan.members[0], "value", program)};`];
  }
  if (plan.type === "variant") {
    const cases = plan.parts.map((part, i): [string, string] => [
      plan.names[i],
      writeConversion(part, "value", program),
    ]);
    return [
      `if (!(${IS_USUAL_OBJECT})) return value;`,
      ...writeSwitch(plan.key, cases),
      "return value;",
    ];
  }
  return [
    ...writeEnter(IS_USUAL_OBJECT, program),
    ...plan.parts.flatMap((part, i) =>
      part.converts ? writeField(plan as ObjectPlan, i, program) : []
    ),
    "return copy ?? value;",
  ];
}

/** An expression for `value` after a node's defaults and converters. */
export function writeConversion(
  { target: plan }: Plan,
  value: string,
  program: Program,
): string {
  if (!plan.converts) return value;
  if (!isGenerated(plan)) {
    const conversion = program.refer({ kind: "conversion", plan });
    return `${conversion}(${value}${program.countsDepth ? ", room, run" : ""})`;
  }
  return program.call({ job: "convert", plan }, value, () => [
    ...writeOwnSteps(plan, program),
    ...writeParts(plan, program),
  ]);
}
