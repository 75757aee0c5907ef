// Puts what a node asks for into words. Generated code holds the results as data.
import { asNode } from "../plan/long_form.ts";
import type { Plan, VariantPlan } from "../plan/plan.ts";
import { leavesOf } from "../plan/shapes.ts";
import type { KnownConverter } from "../types/annotations.ts";
import type { Expected } from "../types/expected.ts";
import { isString } from "../values.ts";
import { firstFew, inWords } from "./words.ts";

function quote(value: unknown): string {
  return isString(value) ? JSON.stringify(value) : String(value);
}

function either(choices: string[]): string {
  return firstFew([...new Set(choices)]).join(" or ") || "nothing";
}

function kindOf({ type }: Plan): string {
  return type === "variant" ? "object" : type;
}

function choicesOf(leaf: Plan): string | string[] {
  switch (leaf.type) {
    case "literal":
      return leaf.values.map(quote);
    case "instance":
      return `an instance of ${leaf.of.name}`;
    case "record":
      return "a plain object";
    case "unknown":
      return "a value";
    case "null":
      return [];
    default:
      return inWords(kindOf(leaf));
  }
}

/** A node's own message, or that of what its lazy nodes lead to. */
function messageOf(plan: Plan): string | undefined {
  for (;; plan = plan.parts[0]) {
    const { message } = asNode(plan.description);
    if (isString(message)) return message;
    if (plan.type !== "union" || plan.parts.length !== 1) return undefined;
  }
}

/** All that would pass the node, or that its converters would make pass. */
function describe(plan: Plan): Expected {
  const leaves = leavesOf(plan);
  const orNull = plan.nullable ? ["null"] : [];
  const takes = [...new Set([plan, ...leaves])]
    .flatMap(({ converters }) => converters as KnownConverter<unknown>[])
    .flatMap(({ takes }) => takes ?? []);
  const texts = takes.flatMap(({ text }) => text ?? []);
  const values = leaves.flatMap((leaf) =>
    leaf.type === "literal" ? leaf.values : []
  );
  return {
    text: either([...leaves.flatMap(choicesOf), ...orNull, ...texts]),
    message: messageOf(plan),
    onText: leaves.length === 1 ? takes.at(-1)?.message : undefined,
    code: plan.type === "literal" ? "invalid_value" : undefined,
    facts: {
      expected: [...new Set([...leaves.map(kindOf), ...orNull])],
      ...values.length > 0 && { values },
    },
  };
}

export function expectedBy(plan: Plan): Expected {
  return plan.parsing.expectedBy ??= describe(plan);
}

export function expectedTag({ names, parsing }: VariantPlan): Expected {
  return parsing.expectedTag ??= {
    text: either(names.map(quote)),
    code: "invalid_tag",
    facts: { expected: ["literal"], values: [...names] },
  };
}
