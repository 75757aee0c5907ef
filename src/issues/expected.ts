// Puts what a node asks for into words. Generated code holds the results as data.
import { asNode } from "../plan/long_form.ts";
import type { Plan, VariantPlan } from "../plan/plan.ts";
import {
  type Alternative,
  alternativesOf,
  decidersOf,
  withDeciders,
} from "../plan/shapes.ts";
import type { KnownConverter } from "../types/annotations.ts";
import type { Expected } from "../types/expected.ts";
import { isString } from "../values.ts";
import { either, inWords } from "./words.ts";

function quote(value: unknown): string {
  return isString(value) ? JSON.stringify(value) : String(value);
}

function kindOf(plan: Plan): string {
  if (plan.type === "instance" && plan.of === Date) return "date";
  return plan.type === "variant" ? "object" : plan.type;
}

/** The kinds whose words are made of their name. */
type NamedByType =
  | "string"
  | "number"
  | "boolean"
  | "bigint"
  | "symbol"
  | "array"
  | "object"
  | "variant";

function wordsFor(plan: Alternative): string | string[] {
  switch (plan.type) {
    case "literal":
      return plan.values.map(quote);
    case "instance":
      return `an instance of ${plan.of.name}`;
    case "record":
      return "a plain object";
    case "unknown":
      return "a value";
    case "null":
      return [];
    default:
      plan.type satisfies NamedByType;
      return inWords(kindOf(plan));
  }
}

/** A node's own message, or that of the one node which it hands its value on to. */
function messageOf(plan: Plan | undefined): string | undefined {
  for (; plan; plan = plan.parts[0]) {
    const { message } = asNode(plan.description);
    if (isString(message)) return message;
    if (!plan.kind && !(decidersOf(plan) && plan.parts.length === 1)) break;
  }
}

/** All that would pass the node, or that its converters would make pass. */
function describe(plan: Plan): Expected {
  const alternatives = alternativesOf(plan);
  const all = withDeciders(plan);
  const orNull = all.some(({ nullable }) => nullable) ? ["null"] : [];
  const takes = all
    .flatMap(({ converters }) => converters as KnownConverter<unknown>[])
    .flatMap(({ takes }) => takes ?? []);
  const texts = takes.flatMap(({ text }) => text ?? []);
  const values = alternatives.flatMap((one) =>
    one.type === "literal" ? one.values : []
  );
  return {
    text: either([...alternatives.flatMap(wordsFor), ...orNull, ...texts]),
    message: messageOf(plan),
    onText: alternatives.length === 1 ? takes.at(-1)?.message : undefined,
    code: plan.type === "literal" ? "invalid_value" : undefined,
    facts: {
      expected: [...new Set([...alternatives.map(kindOf), ...orNull])],
      ...values.length > 0 && { values },
    },
  };
}

export function expectedBy(plan: Plan): Expected {
  return plan.parsing.expectedBy ??= describe(plan);
}

export function expectedTag(plan: VariantPlan): Expected {
  return plan.parsing.expectedTag ??= {
    text: either(plan.names.map(quote)),
    // `variant` gives a node the message of its members' tags.
    message: messageOf(plan) ??
      asNode(plan.description).tagMessage as string | undefined,
    code: "invalid_tag",
    facts: { expected: ["literal"], values: [...plan.names] },
  };
}
