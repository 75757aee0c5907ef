// What a generated parser does at every kind of node: conversions, flags and rules.
import { LITERAL_SCORE } from "../../limits.ts";
import { hasConversion } from "../../plan/conversions.ts";
import { isChoice, type Plan } from "../../plan/plan.ts";
import { isLeaf, takesPromise } from "../../plan/shapes.ts";
import { isArray } from "../../values.ts";
import { anyOf, quote } from "../syntax.ts";
import { writeFits, writeFlags } from "../value_tests.ts";
import { writeArray } from "./arrays.ts";
import { writeCustom } from "./custom.ts";
import { writeObject } from "./objects.ts";
import type { ParserScope } from "./parser.ts";
import { writeOwnRules, writeRules } from "./rules.ts";
import { writeUnion, writeVariant } from "./unions.ts";

/** Applies a node's own converters and default to `variable`. */
export function writeConversions(
  plan: Plan,
  variable: string,
  { program, retried }: ParserScope,
): string[] {
  const lines = plan.converters.map((one, index) => {
    const converter = program.refer("converter", plan, one, index);
    const isAwaited = index && !takesPromise(plan)
      ? ` && !(${variable} instanceof Promise)`
      : "";
    const result = program.use("handled", `${converter}(${variable})`);
    return `if (${variable} !== undefined${isAwaited}) ${variable} = ${result};`;
  });
  if (plan.default !== undefined) {
    const isEmptyList = isArray(plan.default) && !plan.default.length;
    const text = isEmptyList ? "[]" : quote(plan.default);
    const given = program.host.inlines && text ||
      program.use("defaultValue", program.refer("default", plan, plan.default));
    lines.push(`if (${variable} === undefined) ${variable} = ${given};`);
  }
  return lines.length && retried.has(plan)
    ? ["if (state.converts) {", ...lines, "}"]
    : lines;
}

export function writeMisfit(value: string, { program }: ParserScope): string {
  return `new ${program.use("Failure", value)}`;
}

/** For a value that fits a node without parts: its failure, or else `passed`. */
export function writeFitting(
  plan: Plan,
  value: string,
  passed: string,
  scope: ParserScope,
): string {
  const rules = writeRules(plan, value, passed, scope);
  return plan.type === "literal" && scope.retried.has(plan)
    ? `(state.score += ${LITERAL_SCORE}, ${rules})`
    : rules;
}

/** The same for any value. */
export function writeLeaf(
  plan: Plan,
  value: string,
  passed: string,
  scope: ParserScope,
): string {
  const fitting = writeFitting(plan, value, passed, scope);
  if (plan.type === "unknown") return fitting;
  const fits = writeFits(plan, value, scope.program);
  return `!(${fits}) ? ${writeMisfit(value, scope)} : ${fitting}`;
}

function writeCall(name: string, value: string, scope: ParserScope): string {
  return `${name}(${[value, ...scope.parameters].join(", ")})`;
}

/**
 * The function that parses a value's parts. It leaves the node's flags, conversions and
 * rules out.
 */
function kindFunction(plan: Plan, scope: ParserScope): string | undefined {
  const declare = (write: () => string[]): string =>
    scope.program.function(
      { role: "parse", plan },
      ["value", ...scope.parameters],
      write,
    );
  if (isLeaf(plan) || isChoice(plan)) return undefined;
  switch (plan.type) {
    case "variant":
      return declare(() => writeVariant(plan, scope));
    case "array":
      return declare(() => writeArray(plan, scope));
    case "object":
    case "record":
      return declare(() => writeObject(plan, scope));
    default:
      return declare(() => writeCustom(plan, scope));
  }
}

/** Leaves the data or the failure of `value` in `result`, with the node's rules run. */
function writeResult(plan: Plan, scope: ParserScope): string[] {
  if (isLeaf(plan)) {
    return [`result = ${writeLeaf(plan, "value", "value", scope)};`];
  }
  const { needsUnknownKeys, innerConverts } = plan.parsing;
  const kind = isChoice(plan)
    ? writeUnion(plan, scope)
    : [`result = ${writeCall(kindFunction(plan, scope)!, "value", scope)};`];
  // An inner node has refused an empty value, or made one, that this node's flags allow.
  const isEmpty = innerConverts ? writeFlags(plan, "result.value") : [];
  return [
    ...needsUnknownKeys
      ? ["state.remembers++;", ...kind, "state.remembers--;"]
      : kind,
    ...isEmpty.length
      ? [
        `if (result instanceof ${scope.program.host.tool("Failure")} && ${
          anyOf(isEmpty)
        }) result = result.value;`,
      ]
      : [],
    ...writeOwnRules(plan, scope),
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
  scope: ParserScope,
  done: Done = {},
): string {
  const { program, retried, maxDepth } = scope;
  const plan = node.target;
  const { memoizes, convertsValue } = plan.parsing;
  const isEmpty = done.flags
    ? []
    : writeFlags(convertsValue ? plan.parsing : node, "value");
  const converts = hasConversion(plan) && !done.conversions;
  const hasMemo = memoizes && retried.has(plan) &&
    !(done.conversions && hasConversion(plan));
  const isBare = !converts && !hasMemo && !isEmpty.length &&
    !plan.rules.length && !plan.parsing.innerConverts;

  function write(name: string): string[] {
    const refusesPromise = converts && plan.converters.length &&
      !takesPromise(plan);
    const lines = program.withVariables(["result", "outcome"], [
      ...refusesPromise ? ["const sent = value;"] : [],
      ...converts ? writeConversions(plan, "value", scope) : [],
      ...refusesPromise
        ? [
          `if (value !== sent && value instanceof Promise) return ${
            writeMisfit("value", scope)
          };`,
        ]
        : [],
      ...isEmpty.length ? [`if (${isEmpty.join(" || ")}) return value;`] : [],
      ...writeResult(plan, scope),
    ]);
    if (!hasMemo) return [...lines, "return result;"];
    const depth = maxDepth === undefined ? [] : ["depthLeft"];
    return [
      `const entry = ${
        program.use("recall", "state", name, "value", ...depth)
      };`,
      "if (entry?.isDone) return entry.result;",
      ...lines,
      `return entry ? ${
        program.use(
          "remember",
          "state",
          "entry",
          "result",
          `${plan.parsing.converts}`,
        )
      } : result;`,
    ];
  }
  return isBare && kindFunction(plan, scope) || program.function(
    { role: "parse", plan, variety: `${isEmpty} ${converts}` },
    ["value", ...scope.parameters],
    write,
  );
}

/** An expression for the data or the failure of `value`. */
export function writeParse(
  node: Plan,
  value: string,
  scope: ParserScope,
  done?: Done,
): string {
  return writeCall(nodeFunction(node, scope, done), value, scope);
}
