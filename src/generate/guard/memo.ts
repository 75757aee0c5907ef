// A generated guard remembers costly results as the walk does, but imports nothing.
import { CHEAP_VISITS } from "../../limits.ts";
import type { GuardScope } from "./guard.ts";

export const START_STATE =
  'const state = { deep: false, visitCount: 0, memo: undefined, "~cache": undefined };';

/** The name of a function that all of the guard shares. */
function declare(
  role: string,
  parameters: string[],
  body: string[],
  { program }: GuardScope,
): string {
  const list = parameters.map((name) => name + program.host.typed).join(", ");
  return program.constant(role, `(${list}) => {\n${body.join("\n")}\n}`);
}

/**
 * A test that a fork may try its next member. It starts the memo if the visits since
 * `start` were many.
 */
export function writeRetry(scope: GuardScope): string {
  const retry = declare("retry", ["state", "start"], [
    `if (state.visitCount - start > ${CHEAP_VISITS}) state.memo ??= new Map();`,
    "return !state.deep;",
  ], scope);
  return `${retry}(state, start)`;
}

/** The body of a function that gives the result of `check`, which it may remember. */
export function writeMemoized(check: string, scope: GuardScope): string[] {
  const [depth, values] = scope.countsDepth
    ? ["depthLeft", "depthLeft, state"]
    : ["0", "state"];
  const resultsOf = declare("resultsOf", ["check", "depthLeft", "{ memo }"], [
    "if (!memo.has(check)) memo.set(check, []);",
    "return memo.get(check)[depthLeft] ??= new Map();",
  ], scope);
  const memoized = declare(
    "memoized",
    ["check", "value", "depthLeft", "state"],
    [
      `const known = ${resultsOf}(check, depthLeft, state);`,
      "const start = state.visitCount;",
      `const passed = known.get(value) ?? check(value, ${values});`,
      `if (state.visitCount - start > ${CHEAP_VISITS}) known.set(value, passed);`,
      "return passed;",
    ],
    scope,
  );
  return [
    "state.visitCount++;",
    `return state.memo ? ${memoized}(${check}, value, ${depth}, state) : ${check}(value, ${values});`,
  ];
}
