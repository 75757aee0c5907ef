// A generated guard caches costly verdicts as the walk does, but imports nothing.
import { CHEAP_VISITS } from "../../limits.ts";
import type { Scope } from "./guard.ts";

export const START_RUN =
  'const run = { deep: false, visits: 0, verdicts: undefined, "~cache": undefined };';

/** The name of a function that all of the guard shares. */
function declare(
  role: string,
  parameters: string[],
  body: string[],
  { program }: Scope,
): string {
  const list = parameters.map((name) => name + program.host.typed).join(", ");
  return program.constant(role, `(${list}) => {\n${body.join("\n")}\n}`);
}

/** A test that a fork may go on to its next member. It needs the fork's `start`. */
export function writeRetry(scope: Scope): string {
  const retry = declare("retry", ["run", "start"], [
    `if (run.visits - start > ${CHEAP_VISITS}) run.verdicts ??= new Map();`,
    "return !run.deep;",
  ], scope);
  return `${retry}(run, start)`;
}

/** The body of a function that gives the verdict of `check`, which it may have cached. */
export function writeCached(check: string, scope: Scope): string[] {
  const [room, state] = scope.countsDepth
    ? ["room", "room, run"]
    : ["0", "run"];
  const verdictsOf = declare("verdictsOf", ["check", "room", "{ verdicts }"], [
    "if (!verdicts.has(check)) verdicts.set(check, []);",
    "return verdicts.get(check)[room] ??= new Map();",
  ], scope);
  const cached = declare("cached", ["check", "value", "room", "run"], [
    `const known = ${verdictsOf}(check, room, run);`,
    "const start = run.visits;",
    `const passed = known.get(value) ?? check(value, ${state});`,
    `if (run.visits - start > ${CHEAP_VISITS}) known.set(value, passed);`,
    "return passed;",
  ], scope);
  return [
    "run.visits++;",
    `return run.verdicts ? ${cached}(${check}, value, ${room}, run) : ${check}(value, ${state});`,
  ];
}
