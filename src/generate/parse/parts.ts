// How the functions of arrays and objects parse one part of their value.
import { expectedBy } from "../../issues/expected.ts";
import type { Plan } from "../../plan/plan.ts";
import { fits } from "../../guard/fits.ts";
import { isAnything, writeFits, writeFlags } from "../value_tests.ts";
import { anyOf } from "../syntax.ts";
import {
  writeConversions,
  writeLeaf,
  writeMisfit,
  writeParse,
} from "./nodes.ts";
import type { ParserScope } from "./parser.ts";

/** The variables that the lines for a part may use, besides its own. */
export const PART_VARIABLES = ["failure", "result", "outcome", "given"];

/** Notes that an object has to be copied. */
export const CHANGE = "changed = true;";

/** What to do about a part. Its variable then holds the data, or what has failed. */
export interface Outcomes {
  onChange: string[];
  /** Gets an expression for the failure, or for a value that does not fit. */
  onFault(result: string): string[];
}

export function block(head: string, lines: string[]): string[] {
  return lines.length ? [`${head} {`, ...lines, "}"] : [];
}

export function writeExpectedBy(node: Plan, scope: ParserScope): string {
  return scope.program.refer("expected", node, expectedBy(node));
}

/** Sets the function's `failure`, and returns it once it has faults enough. */
export function writeFail(failure: string, { limit }: ParserScope): string {
  return `if ((failure = ${failure}).count >= ${limit}) return failure;`;
}

/** Goes one level down, or leaves the function if the input is nested too deep. */
export function writeGoDown({ program, maxDepth }: ParserScope): string[] {
  return maxDepth === undefined ? [] : [
    `if (depthLeft === 0) return ${program.use("tooDeep", "value", maxDepth)};`,
    "depthLeft--;",
  ];
}

/** Leaves the function unless `test` holds, and enters the array or object. */
export function writeEnter(test: string, scope: ParserScope): string[] {
  return [
    `if (!(${test})) return ${writeMisfit("value", scope)};`,
    ...writeGoDown(scope),
  ];
}

/** A test that two values differ, where `NaN` is itself. */
function differ(a: string, b: string, node: Plan): string {
  return node.parsing.convertsValue || fits(NaN, node)
    ? `${a} !== ${b} && !Object.is(${a}, ${b})`
    : `${a} !== ${b}`;
}

/** A part without parts of its own is checked in place, with no call. */
function writeLeafPart(
  node: Plan,
  variable: string,
  scope: ParserScope,
  { onChange, onFault }: Outcomes,
): string[] {
  const plan = node.target;
  const isEmpty = writeFlags(node, variable);
  const conversions = writeConversions(plan, variable, scope);
  const start = !conversions.length ? [] : [
    `given = ${variable};`,
    ...conversions,
    ...block(`if (${differ(variable, "given", node)})`, onChange),
  ];
  if (isAnything(plan)) return start;
  const isScored = plan.type === "literal" && scope.retried.has(plan);
  if (!plan.rules.length && !isScored) {
    const fits = writeFits(plan, variable, scope.program);
    const head = `if (!(${[...isEmpty, fits].join(" || ")}))`;
    return [...start, ...block(head, onFault(variable))];
  }
  const failure = writeLeaf(plan, variable, "undefined", scope);
  const skip = isEmpty.length ? `${anyOf(isEmpty)} ? undefined : ` : "";
  return [
    ...start,
    `result = ${skip}${failure};`,
    ...block("if (result !== undefined)", onFault("result")),
  ];
}

/** Parses the part that `variable` holds, and that stands at `key`. */
export function writePart(
  node: Plan,
  variable: string,
  key: string | number,
  scope: ParserScope,
  outcomes: Outcomes,
): string[] {
  if (node.parsing.isLeaf) {
    return writeLeafPart(node, variable, scope, outcomes);
  }
  const { program } = scope;
  const { convertsValue, converts } = node.parsing;
  const { onChange, onFault } = outcomes;
  const fault = onFault("result");
  const change = [`${variable} = result;`, ...onChange];
  const isFailure = (): string =>
    `if (result instanceof ${program.host.tool("Failure")}) {`;
  const keep = !converts ? [] : [
    `given = ${variable};`,
    `${variable} = result.value;`,
    ...block(`if (${differ(variable, "given", node)})`, onChange),
  ];
  const lines = [
    ...node.parsing.innerConverts && scope.retried.has(node)
      ? ["state.holder = value;", `state.key = ${key};`]
      : [],
    `result = ${writeParse(node, variable, scope, { flags: !convertsValue })};`,
    ...block(
      `if (${differ("result", variable, node)})`,
      scope.changing.has(node)
        ? [isFailure(), ...keep, ...fault, "} else {", ...change, "}"]
        : fault,
    ),
  ];
  const isEmpty = convertsValue ? [] : writeFlags(node, variable);
  return isEmpty.length
    ? block(`if (!(${isEmpty.join(" || ")}))`, lines)
    : lines;
}
