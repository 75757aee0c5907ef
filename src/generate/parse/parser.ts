import { leadingTo, nodesOf, spread } from "../../plan/graph.ts";
import { childrenOf, type Plan } from "../../plan/plan.ts";
import type { ParseOptions } from "../../types/schema.ts";
import { membersOverlap } from "../../unions/overlap.ts";
import { needsState } from "../rule_tests.ts";
import type { Program } from "../program.ts";
import { writeParse } from "./nodes.ts";
import { writeExpectedBy } from "./parts.ts";

/** What all functions of one parser have in common. */
export interface ParserScope {
  program: Program;
  options: ParseOptions;
  /** The limit on nesting, if the functions take `depthLeft` and count depth. */
  maxDepth: number | undefined;
  /** The nodes that may get one value several times. They keep a score, and use the memo. */
  retried: Set<Plan>;
  /** The nodes whose copies may have to remember their sources. */
  withSources: Set<Plan>;
  /** The nodes whose data may be another value than the one that came. */
  changing: Set<Plan>;
  /** What the functions take after the value. */
  parameters: string[];
  /** An expression for how many faults end the parsing of a value. */
  limit: string;
}

function scopeOf(
  root: Plan,
  options: ParseOptions,
  program: Program,
): ParserScope {
  const plans = nodesOf(root);
  const below = (plans: Plan[]): Set<Plan> => spread(plans, childrenOf);
  const keys = plans.flatMap(({ keys }) => keys ?? []);
  const retried = below(
    plans.filter((plan) => membersOverlap(plan) || plan.type === "intersection")
      .flatMap(childrenOf).concat(keys),
  );
  const withSources = below([
    ...retried,
    ...plans.filter(({ parsing }) => parsing.needsUnknownKeys),
  ]);
  const hasState = withSources.size > 0 ||
    plans.some((plan) => plan.kind || needsState(plan));
  return {
    program,
    options,
    maxDepth: root.recursive ? root.maxDepth : undefined,
    retried,
    withSources,
    changing: leadingTo(
      plans,
      (plan) =>
        plan.parsing.convertsValue ||
        plan.type === "object" && plan.parsing.encodes ||
        plan.type === "object" && !plan.rest && options.unknownKeys === "strip",
    ),
    parameters: [
      ...hasState ? ["state"] : [],
      ...root.recursive ? ["depthLeft"] : [],
    ],
    limit: hasState ? "state.limit" : `${options.maxIssues}`,
  };
}

/** Gives the name of `safeParse`. */
export function writeParser(
  root: Plan,
  options: ParseOptions,
  program: Program,
): string {
  const scope = scopeOf(root, options, program);
  const { maxIssues, unknownKeys, message } = options;
  function write(): string[] {
    const settings = (): string =>
      program.constant(
        "settings",
        JSON.stringify({ maxIssues, isExact: unknownKeys === "reject" }),
      );
    const refusal = program.use(
      "refusal",
      "data",
      writeExpectedBy(root, scope),
      maxIssues,
      ...message ? [program.refer("message", root, message)] : [],
    );
    return [
      ...scope.parameters.includes("state")
        ? [`const state = ${program.use("startParse", settings())};`]
        : [],
      `const data = ${writeParse(root, "value", scope)};`,
      `if (data instanceof ${program.host.tool("Failure")}) return ${refusal};`,
      "return { success: true, data };",
    ];
  }
  const parser = { role: "parser", plan: root };
  if (!root.recursive) return program.function(parser, ["value"], write);
  const toDepth = program.function({ ...parser, variety: "to a depth" }, [
    "value",
    "depthLeft",
  ], write);
  return program.function(parser, ["value"], () => [
    `return ${program.use("withinStack", toDepth, "value", root.maxDepth)};`,
  ]);
}
