import type { Plan } from "../../plan/plan.ts";
import { leavesOf } from "../../plan/shapes.ts";
import type { Expected } from "../../types/expected.ts";
import { quote } from "../syntax.ts";
import type { Scope } from "./parser.ts";

/** A value that one of the literals under `plan` lists. */
function writeValue(value: unknown, plan: Plan, { program }: Scope): string {
  const text = quote(value);
  if (text) return text;
  for (const leaf of leavesOf(plan)) {
    const values = leaf.type === "literal" ? leaf.values : [];
    const index = values.findIndex((other) => Object.is(other, value));
    if (index >= 0) {
      return program.refer({ kind: "literal", plan: leaf, index });
    }
  }
  return "undefined";
}

/** The name of a constant for what `plan` expects. Only the option `message` needs facts. */
export function writeExpected(
  { text, message, onText, code, facts }: Expected,
  plan: Plan,
  scope: Scope,
): string {
  const entries = [`text: ${quote(text)}`];
  if (message !== undefined) entries.push(`message: ${quote(message)}`);
  if (onText) entries.push(`onText: ${quote(onText)}`);
  if (code) entries.push(`code: "${code}"`);
  if (scope.options.message) {
    const values = facts!.values?.map((one) => writeValue(one, plan, scope));
    entries.push(
      `facts: { expected: ${JSON.stringify(facts!.expected)}${
        values ? `, values: [${values.join(", ")}]` : ""
      } }`,
    );
  }
  return scope.program.constant("expected", `{ ${entries.join(", ")} }`);
}
