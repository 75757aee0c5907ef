// A description that is nothing but data and ready-made functions is copied into the module,
// which then imports no value of the user's. A bundler could not drop that import.
import { quote } from "../../generate/syntax.ts";
import { isJson } from "../../json_schema/annotations.ts";
import type { UnionForm } from "../../kinds/nodes.ts";
import { asNode } from "../../plan/long_form.ts";
import type { Plan } from "../../plan/plan.ts";
import { type Child, KIND_KEY, metaOf } from "../../plan/written.ts";
import { around, type Code, data, layOut, list } from "../code.ts";
import { call, type Output } from "./output.ts";
import type { Places } from "./places.ts";
import { converterRecipe, type Recipe, ruleRecipe } from "./ready_made.ts";
import { writeNode } from "./written_form.ts";

/** A node gets a name at every so many levels, so that depth costs no stack. */
const LEVELS_IN_ONE = 50;

/** The classes that every host has, and every compiler knows. */
const GLOBAL_CLASSES: unknown[] = [
  Date,
  RegExp,
  Error,
  Map,
  Set,
  ArrayBuffer,
  Uint8Array,
];

export function globalName(plan: Plan): string | undefined {
  const isGlobal = plan.type === "instance" && GLOBAL_CLASSES.includes(plan.of);
  return isGlobal ? plan.of.name : undefined;
}

/** The field by which a union's strategy selects a member, if it does. */
export function tagKeyOf({ description }: Plan): string | undefined {
  return (asNode(description) as Partial<UnionForm>).strategy?.key;
}

export function isData(plan: Plan): boolean {
  const words = Object.values(metaOf(plan) ?? {});
  const node = asNode(plan.description);
  return !node[KIND_KEY] && (!node.strategy || !!tagKeyOf(plan)) &&
    plan.rules.every(ruleRecipe) && plan.converters.every(converterRecipe) &&
    !!quote(plan.default) &&
    words.every((word) => word === undefined || isJson(word)) &&
    (plan.type !== "literal" || plan.values.every(quote)) &&
    (plan.type !== "instance" || !!globalName(plan));
}

/** Constants for a description. The first, which is the root, is named `name`. */
export function embed(
  places: Places,
  name: string,
  module: Output,
  typed: string,
): string[] {
  const [root] = places.keys();
  const names = new Map([[root, name]]);

  const listOf = (recipes: (Recipe | undefined)[]): Code | undefined =>
    recipes.length ? list(recipes.map((recipe) => recipe!(module))) : undefined;

  function write(plan: Plan): Code {
    const values = plan.type === "literal"
      ? plan.values.map((value) => quote(value)!)
      : undefined;
    const key = tagKeyOf(plan);
    return writeNode(plan, writeChild, [
      ["values", values && list(values)],
      ["of", globalName(plan)],
      ["strategy", key && call(module, "byTag", quote(key)!)],
      ["valid", listOf(plan.rules.map(ruleRecipe))],
      ["convert", listOf(plan.converters.map(converterRecipe))],
      ["default", plan.default === undefined ? undefined : quote(plan.default)],
      ["meta", metaOf(plan) && data(metaOf(plan))],
    ]);
  }

  function writeChild({ plan }: Child): Code {
    const { uses, depth } = places.get(plan)!;
    const hasParts = plan.parts.length > 0 || plan.rest;
    if (!hasParts || uses === 1 && depth % LEVELS_IN_ONE) return write(plan);
    if (!names.has(plan)) names.set(plan, module.names.take(name));
    return `{ type: "lazy", get: () => ${names.get(plan)} }`;
  }

  const constants = [];
  // Writing one constant names others, which this loop then comes to.
  for (const [plan, name] of names) {
    constants.push(
      layOut(around(`const ${name}${typed} = `, write(plan), ";")),
    );
  }
  return constants;
}
