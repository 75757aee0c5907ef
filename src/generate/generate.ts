import type { Plan } from "../plan/plan.ts";
import { writeConversion } from "./conversions.ts";
import { writeTest } from "./expressions.ts";
import { type Host, Program } from "./program.ts";

const START_RUN = "const run = { deep: false, unions: 0 };";

/** The code of a plan's `Stages`. */
export interface Generated {
  declarations: string[];
  /** The name of the guard. */
  is: string;
  /** An expression for the stages. */
  stages: string;
}

/**
 * Generates one small function for each array, object and choice, which the
 * engine inlines as it sees fit. It would not optimise one huge function at all.
 */
export function generate(root: Plan, strips: boolean, host: Host): Generated {
  const program = new Program(root, host);
  const room = program.countsDepth ? [`const room = ${root.maxDepth};`] : [];
  const start = program.hasRun ? [...room, START_RUN] : room;
  const entries: string[] = [];
  function declare(role: string, body: string[]): string {
    const name = host.name(role, 0);
    entries.push(program.declare(name, ["value"], body));
    return name;
  }

  const is = declare("check", [
    ...start,
    `return ${writeTest(root, "value", { program, job: "check" })};`,
  ]);
  const stages = [`is: ${is}`];
  if (strips) {
    const trail = host.name("trail", 0);
    entries.push(`let ${trail}${host.typed};`);
    const check = declare("strip", [
      ...start,
      `if (${trail}) ${trail} = undefined;`,
      `return ${writeTest(root, "value", { program, job: "strip" })};`,
    ]);
    const takeTrail = host.name("takeTrail", 0);
    entries.push(program.declare(takeTrail, [], [
      `const taken = ${trail};`,
      `${trail} = undefined;`,
      "return taken;",
    ]));
    stages.push(`check: ${check}`, `takeTrail: ${takeTrail}`);
  } else {
    stages.push(`check: ${is}`);
  }
  if (root.converts) {
    const convert = declare("convert", [
      ...room,
      ...room.length ? [START_RUN] : [],
      `return ${writeConversion(root, "value", program)};`,
    ]);
    stages.push(`convert: ${convert}`);
  }
  return {
    declarations: [...program.declarations(), ...entries],
    is,
    stages: `{ ${stages.join(", ")} }`,
  };
}
