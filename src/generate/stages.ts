import { converterFor } from "../conversion/convert.ts";
import { rebuild } from "../conversion/rebuild.ts";
import { defaultValue } from "../conversion/defaults.ts";
import type { InstancePlan, LiteralPlan, Plan } from "../plan/plan.ts";
import type { Stages } from "../schema/stages.ts";
import { merge } from "../strip/merge.ts";
import { pick } from "../values.ts";
import { generate } from "./generate.ts";
import type { Reference } from "./program.ts";

function valueOf(reference: Reference): unknown {
  const { plan } = reference;
  switch (reference.kind) {
    case "rule":
      return plan.rules[reference.index];
    case "converter":
      return plan.converters[reference.index];
    case "literal":
      return (plan as LiteralPlan).values[reference.index];
    case "class":
      return (plan as InstancePlan).of;
    case "default":
      return plan.default;
    case "conversion":
      return converterFor(plan);
  }
}

/** Generates a plan's stages and runs the text, unless the host forbids that. */
export function generateStages(
  plan: Plan,
  strips: boolean,
): Stages | undefined {
  const values: unknown[] = [];
  const { declarations, stages } = generate(plan, strips, {
    refer: (reference) => `values[${values.push(valueOf(reference)) - 1}]`,
    tool: (name) => name,
    name: (role, id) => role + id,
    typed: "",
  });
  const tools = { merge, pick, rebuild, defaultValue };
  try {
    const source = `${declarations.join("\n")}\nreturn ${stages};`;
    return new Function("values", `{ ${Object.keys(tools)} }`, source)(
      values,
      tools,
    );
  } catch {
    // Hosts differ in what they throw when they forbid code generation.
    return undefined;
  }
}
