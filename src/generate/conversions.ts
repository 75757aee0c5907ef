import type { ObjectPlan, Plan } from "../plan/plan.ts";
import { isArray } from "../values.ts";
import { forOtherKeys, isUsual, writeCopy, writeNames } from "./fields.ts";
import type { Program } from "./program.ts";
import { writeIsObject, writeSwitch } from "./idioms.ts";
import { property, quote } from "./syntax.ts";

/** The other nodes are left, with all below them, to the stage that walks the plan. */
function isGenerated(plan: Plan): boolean {
  switch (plan.type) {
    case "object":
      return isUsual(plan);
    case "array":
      return !plan.parts.length;
    case "record":
      return false;
    case "variant":
      return plan.parts.every(({ target }) =>
        !target.converts || isUsual(target)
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
  const isEmptyList = isArray(plan.default) && !plan.default.length;
  const given = (isEmptyList ? "[]" : quote(plan.default)) ??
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
  ];
}

function writeField(plan: ObjectPlan, i: number, program: Program): string[] {
  const load = property("value", plan.names[i]);
  if (!plan.parts[i].converts) return [`const field${i} = ${load};`];
  return [
    `before = ${load};`,
    `const field${i} = ${writeConversion(plan.parts[i], "before", program)};`,
    `if (field${i} !== before) changed = true;`,
  ];
}

/** The copy is a literal, unless a key is missing, unknown or to be left out. */
function writeFields(plan: ObjectPlan, program: Program): string[] {
  const fields = plan.names.map((_, i) => `field${i}`);
  const rebuild = `return ${program.host.tool("rebuild")}(value, ${
    writeNames(plan, program)
  }, [${fields.join(", ")}]);`;
  const gaps = plan.parts.flatMap(({ optional, converts }, i) => {
    if (!optional) return `field${i} === undefined`;
    return converts
      ? `field${i} === undefined && ${quote(plan.names[i])} in value`
      : [];
  });
  return [
    ...writeEnter(writeIsObject(program), program),
    "let before, changed = false;",
    ...plan.parts.flatMap((_, i) => writeField(plan, i, program)),
    "if (!changed) return value;",
    `let isOdd = ${gaps.join(" || ")};`,
    ...forOtherKeys(plan, program, ["isOdd = true;", "break;"]),
    `if (isOdd) ${rebuild}`,
    ...writeCopy(plan, program.host),
  ];
}

function writeParts(plan: Plan, program: Program): string[] {
  if (plan.type === "array" && plan.rest!.converts) {
    return [
      ...writeEnter("Array.isArray(value)", program),
      "let copy;",
      "for (let index = 0; index < value.length; index++) {",
      "const before = value[index];",
      `const after = ${writeConversion(plan.rest!, "before", program)};`,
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
      `if (!(${writeIsObject(program)})) return value;`,
      ...writeSwitch(plan.key, cases, program),
      "return value;",
    ];
  }
  return writeFields(plan as ObjectPlan, program);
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
