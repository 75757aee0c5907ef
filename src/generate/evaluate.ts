import type { InstancePlan, LiteralPlan, UnionPlan } from "../plan/plan.ts";
import * as runtime from "../runtime/mod.ts";
import type { ParseOptions, ParseResult } from "../types/schema.ts";
import { generate, type Plans } from "./generate.ts";
import { Names } from "./names.ts";
import type { Reference } from "./program.ts";

function valueOf(reference: Reference, options: ParseOptions): unknown {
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
    case "step":
      return plan.parsing.step;
    case "view":
      return (plan as UnionPlan).view;
    case "message":
      return options.message;
  }
}

/** A guard and a parser, made of generated code unless the host forbids that. */
export function evaluate(blueprint: Plans & ParseOptions):
  | [is: (input: unknown) => boolean, (input: unknown) => ParseResult<unknown>]
  | undefined {
  const names = new Names();
  const { declarations, is, safeParse, references, tools } = generate(
    blueprint,
    { name: (role) => names.take(`$${role}`), typed: "" },
  );
  const source = [
    `const { ${[...tools]} } = runtime;`,
    `const [${[...references.keys()]}] = values;`,
    ...declarations,
    `return [${is}, ${safeParse}];`,
  ].join("\n");
  const values = [...references.values()].map((one) => valueOf(one, blueprint));
  try {
    return new Function("runtime", "values", source)(runtime, values);
  } catch {
    // Hosts differ in what they throw when they forbid code generation.
    return undefined;
  }
}
