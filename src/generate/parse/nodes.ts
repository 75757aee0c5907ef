// What a generated parser does at every kind of node: conversions, flags and rules.
import { LITERAL_SCORE } from "../../limits.ts";
import type { AnyObject, Plan } from "../../plan/plan.ts";
import { hasConversion } from "../../plan/prepare.ts";
import { looksInside } from "../../plan/shapes.ts";
import { isArray } from "../../values.ts";
import { writeFitsLeaf, writeFlags } from "../leaves.ts";
import { anyOf, quote } from "../syntax.ts";
import { writeArray } from "./arrays.ts";
import { writeObject } from "./objects.ts";
import type { Scope } from "./parser.ts";
import { writeOwnRules, writeRules } from "./rules.ts";
import { writeUnion, writeVariant } from "./unions.ts";

/** Applies a node's own converters and default to `variable`. */
export function writeConversions(
  plan: Plan,
  variable: string,
  { program, contested }: Scope,
): string[] {
  const lines = plan.converters.map((_, index) => {
    const converter = program.refer({ kind: "converter", plan, index });
    return `if (${variable} !== undefined) ${variable} = ${converter}(${variable});`;
  });
  if (plan.default !== undefined) {
    const isEmptyList = isArray(plan.default) && !plan.default.length;
    const given = (isEmptyList ? "[]" : quote(plan.default)) ??
      program.use("defaultValue", program.refer({ kind: "default", plan }));
    lines.push(`if (${variable} === undefined) ${variable} = ${given};`);
  }
  return lines.length && contested.has(plan)
    ? ["if (run.converts) {", ...lines, "}"]
    : lines;
}

export function writeMisfit(value: string, { program }: Scope): string {
  return `new ${program.use("Failure", value)}`;
}

/** For a value that fits a node without parts: its failure, or else `passed`. */
export function writeFitting(
  plan: Plan,
  value: string,
  passed: string,
  scope: Scope,
): string {
  const rules = writeRules(plan, value, passed, scope);
  return plan.type === "literal" && scope.contested.has(plan)
    ? `(run.score += ${LITERAL_SCORE}, ${rules})`
    : rules;
}

/** The same for any value. */
export function writeLeaf(
  plan: Plan,
  value: string,
  passed: string,
  scope: Scope,
): string {
  const fitting = writeFitting(plan, value, passed, scope);
  if (plan.type === "unknown") return fitting;
  const fits = writeFitsLeaf(plan, value, scope.program);
  return `!(${fits}) ? ${writeMisfit(value, scope)} : ${fitting}`;
}

function writeCall(name: string, value: string, { state }: Scope): string {
  return `${name}(${[value, ...state].join(", ")})`;
}

/** The function that parses a value's parts, and leaves out all that is the node's own. */
function kindFunction(plan: Plan, scope: Scope): string {
  const parameters = ["value", ...scope.state];
  return scope.program.function({ role: "parse", plan }, parameters, () => {
    if (plan.type === "variant") return writeVariant(plan, scope);
    if (plan.type === "array") return writeArray(plan, scope);
    return writeObject(plan as AnyObject, scope);
  });
}

/** Leaves the data or the failure of `value` in `result`, with the node's rules run. */
function writeResult(plan: Plan, flags: Plan, scope: Scope): string[] {
  if (!looksInside(plan)) {
    return [`result = ${writeLeaf(plan, "value", "value", scope)};`];
  }
  const { restores, membersConvert } = plan.parsing;
  const kind = plan.type === "union"
    ? writeUnion(plan, scope)
    : [`result = ${writeCall(kindFunction(plan, scope), "value", scope)};`];
  // A member may have converted the value to one that only the flags allow.
  const isEmpty = membersConvert ? writeFlags(flags, "result.value") : [];
  return [
    ...restores ? ["run.watchers++;", ...kind, "run.watchers--;"] : kind,
    ...isEmpty.length
      ? [
        `if (result instanceof ${scope.program.tool("Failure")} && ${
          anyOf(isEmpty)
        }) result = result.value;`,
      ]
      : [],
    ...writeOwnRules(plan, flags, scope),
  ];
}

/** What a node's function leaves to its caller. */
export interface Done {
  /** The value is none that the flags allow. */
  flags?: boolean;
  /** The node's own conversions have run. */
  conversions?: boolean;
}

/** The name of the function that parses a value by a node. */
export function nodeFunction(
  node: Plan,
  scope: Scope,
  done: Done = {},
): string {
  const { program, watched, maxDepth } = scope;
  const plan = node.target;
  const { caches, converts, membersConvert } = plan.parsing;
  const isEmpty = done.flags ? [] : writeFlags(node, "value");
  const hasSteps = hasConversion(plan) && !done.conversions;
  const hasVisit = caches && watched.has(plan) &&
    !(done.conversions && hasConversion(plan));
  const isBare = !hasSteps && !hasVisit && !isEmpty.length &&
    !plan.rules.length && looksInside(plan) && plan.type !== "union";
  if (isBare) return kindFunction(plan, scope);

  function write(name: string): string[] {
    const room = maxDepth === undefined ? [] : ["room"];
    const lines = program.withVariables(["result", "outcome"], [
      ...hasSteps ? writeConversions(plan, "value", scope) : [],
      ...isEmpty.length && !membersConvert
        ? [`if (${isEmpty.join(" || ")}) return value;`]
        : [],
      ...writeResult(plan, node, scope),
    ]);
    if (!hasVisit) return [...lines, "return result;"];
    const start = program.use("startVisit", "run", name, "value", ...room);
    const isConvertingUnion = `${converts && plan.type === "union"}`;
    return [
      `const visit = ${start};`,
      "if (visit?.isDone) return visit.result;",
      ...lines,
      `return visit ? ${
        program.use("endVisit", "run", "visit", "result", isConvertingUnion)
      } : result;`,
    ];
  }
  return program.function(
    { role: "parse", plan, variety: `${isEmpty} ${hasSteps}` },
    ["value", ...scope.state],
    write,
  );
}

/** An expression for the data or the failure of `value`. */
export function writeParse(
  node: Plan,
  value: string,
  scope: Scope,
  done?: Done,
): string {
  return writeCall(nodeFunction(node, scope, done), value, scope);
}
