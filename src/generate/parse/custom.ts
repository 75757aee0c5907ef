import type { CustomPlan } from "../../plan/plan.ts";
import { takesPromise } from "../../plan/shapes.ts";
import { nodeFunction } from "./nodes.ts";
import type { ParserScope } from "./parser.ts";
import { writeExpectedBy, writeGoDown } from "./parts.ts";

/** The body of the function for a node of a custom kind, which counts as one level of depth. */
export function writeCustom(plan: CustomPlan, scope: ParserScope): string[] {
  const { program, maxDepth } = scope;
  const node = program.refer("node", plan, plan.description);
  const parsers = plan.parts.map((part) =>
    `{ parse: ${nodeFunction(part, scope)}, expected: ${
      writeExpectedBy(part, scope)
    }, takesPromise: ${takesPromise(part)} }`
  );
  const parts = program.constant("parts", `[${parsers.join(", ")}]`);
  const depth = maxDepth === undefined ? 0 : "depthLeft";
  return [
    ...writeGoDown(scope),
    `return ${node}["~kind"].parse(${node}, value, ${parts}, state, ${depth});`,
  ];
}
