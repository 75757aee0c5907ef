import { expectedBy } from "../../issues/expected.ts";
import { nodesOf, spread } from "../../plan/graph.ts";
import { childrenOf, type Plan } from "../../plan/plan.ts";
import type { ParseOptions } from "../../types/schema.ts";
import { rulesNeedRun } from "../leaves.ts";
import type { Program } from "../program.ts";
import { writeExpected } from "./expected.ts";
import { writeParse } from "./nodes.ts";
import { isContest } from "./suitors.ts";

/** What all functions of one parser have in common. */
export interface Scope {
  program: Program;
  options: ParseOptions;
  /** The limit on nesting, if the functions take `room` and count depth. */
  maxDepth: number | undefined;
  /** The nodes that may run in an attempt, where they count towards its score. */
  contested: Set<Plan>;
  /** The nodes that may run while there are watchers. */
  watched: Set<Plan>;
  /** What the functions take after the value. */
  state: string[];
  /** An expression for how many faults end the parsing of a value. */
  limit: string;
}

function scopeOf(root: Plan, options: ParseOptions, program: Program): Scope {
  const plans = nodesOf(root);
  const below = (plans: Plan[]): Set<Plan> => spread(plans, childrenOf);
  const keys = plans.flatMap(({ keys }) => keys ?? []);
  const contested = below(
    plans.filter(isContest).flatMap(childrenOf).concat(keys),
  );
  const watched = below([
    ...contested,
    ...plans.filter(({ parsing }) => parsing.restores),
  ]);
  const hasRun = watched.size > 0 || plans.some(rulesNeedRun);
  return {
    program,
    options,
    maxDepth: root.recursive ? root.maxDepth : undefined,
    contested,
    watched,
    state: [...hasRun ? ["run"] : [], ...root.recursive ? ["room"] : []],
    limit: hasRun ? "run.limit" : `${options.maxIssues}`,
  };
}

/** Gives the name of `safeParse`. */
export function writeParser(
  root: Plan,
  options: ParseOptions,
  program: Program,
): string {
  const scope = scopeOf(root, options, program);
  const { maxIssues, message } = options;
  function write(): string[] {
    const settings = (): string =>
      program.constant("settings", `{ maxIssues: ${maxIssues} }`);
    const refusal = program.use(
      "refusal",
      "data",
      writeExpected(expectedBy(root), root, scope),
      maxIssues,
      ...message ? [program.refer({ kind: "message", plan: root })] : [],
    );
    return [
      ...scope.state.map((name) =>
        name === "run"
          ? `const run = ${program.use("startRun", settings())};`
          : `const room = ${scope.maxDepth};`
      ),
      `const data = ${writeParse(root, "value", scope)};`,
      `if (data instanceof ${program.tool("Failure")}) return ${refusal};`,
      "return { success: true, data };",
    ];
  }
  return program.function({ role: "parser", plan: root }, ["value"], write);
}
