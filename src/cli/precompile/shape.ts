// The description as a type. While that fits the user's type, so does the code.
import { quote } from "../../generate/syntax.ts";
import { heightsOf } from "../../plan/heights.ts";
import { asNode } from "../../plan/long_form.ts";
import { childrenOf, isChoice, type Plan } from "../../plan/plan.ts";
import { alternativesOf } from "../../plan/shapes.ts";
import { type Child, writtenChildren } from "../../plan/written.ts";
import { around, type Code, isName, layOut, list, literal } from "../code.ts";
import type { Exports } from "../import_file.ts";
import { globalName } from "./embed.ts";
import type { Output } from "./output.ts";
import type { Places } from "./places.ts";
import { writeNode } from "./written_form.ts";

/** The compiler gives up on a comparison that goes much deeper. */
const MAX_DEPTH = 20;

/** A node with at most so many levels below it is spelt out wherever it is used. */
const MAX_HEIGHT = 6;

/** The names that a node lists. A string could be an enum's, so it counts as a name. */
function namesOf(plan: Plan): string[] {
  if (plan.type === "literal") {
    return plan.values.filter((value) => typeof value === "string");
  }
  return writtenChildren(plan).map(({ name }) => name)
    .filter((name) => typeof name === "string");
}

/**
 * Whether only a builder or `describe` makes such a node, so that the compiler may
 * refuse it as handwritten: an intersection, a custom kind, a result of `asJson`,
 * a node that `describe` has marked, or a variant whose cases have their tag or a `rest`.
 */
function isBuiltOnly(plan: Plan): boolean {
  const node = asNode(plan.description);
  if (
    plan.kind || node["~joined"] || node.original || node.trusted ||
    node.unusual
  ) {
    return true;
  }
  return plan.type === "variant" &&
    plan.members.flatMap(alternativesOf).flatMap(writtenChildren)
      .some(({ key, name }) => name === plan.key || key === "rest");
}

/** The module that is written, and the user's file that it imports. */
type Module = Output & { exports: Exports; forTypes: string };

/** The type of a node's class. One that the module has no name for is `never`, and fits any. */
function writeClass(plan: Plan, module: Module): string | undefined {
  if (plan.type !== "instance") return undefined;
  const { of } = plan;
  if (globalName(plan)) return `typeof ${of.name}`;
  if ((globalThis as Exports)[of.name] === of) {
    module.types.add("GlobalClass");
    return `GlobalClass<${literal(of.name)}>`;
  }
  const exported = Object.keys(module.exports).find((name) =>
    isName(name) && module.exports[name] === of
  );
  return exported
    ? `typeof import(${literal(module.forTypes)}).${exported}`
    : "never";
}

function writeShape(
  plan: Plan,
  module: Module,
  writeChild: (child: Child) => Code,
): Code {
  if (isBuiltOnly(plan)) return "never";
  // `never` stands for a function, and fits whichever the compiler asks for.
  const values = plan.type !== "literal" ? undefined : plan.values
    .filter((value) => typeof value !== "string")
    .map((value) => quote(value) ?? "never");
  const names = namesOf(plan).map(literal);
  // As in `Lists`. Three of one type within one another would end the comparison.
  const lists = `"~names"(list: { names: ${
    names.join(" | ")
  }; all: true }): void`;
  return writeNode(plan, writeChild, [
    ["values", values && list(values)],
    ["of", writeClass(plan, module)],
    ["valid", plan.rules.length ? "never" : undefined],
    ...names.length ? [lists] : [],
  ]);
}

/**
 * Type aliases, of which the first is `name`. A node is spelt out in full where it is
 * first met. Elsewhere an outline stands for one that is deep or recursive, which
 * keeps the whole shallow.
 */
export function writeShapes(
  places: Places,
  name: string,
  stem: string,
  module: Module,
): string[] {
  const heights = heightsOf([...places.keys()], childrenOf);
  const aliased = new Map<Plan, string>();
  const isLeaf = (plan: Plan): boolean => !plan.parts.length && !plan.rest;
  const isLow = (plan: Plan): boolean => heights.get(plan)! <= MAX_HEIGHT;

  function aliasOf(plan: Plan): string {
    if (!aliased.has(plan)) aliased.set(plan, module.names.take(stem));
    return aliased.get(plan)!;
  }

  function writeFull(parent: Plan): Code {
    return writeShape(parent, module, ({ plan, key, name }) => {
      const first = places.get(plan)!;
      const isHere = isLow(plan)
        ? first.uses === 1
        : first.parent === parent && first.child?.key === key &&
          first.child.name === name && first.depth < MAX_DEPTH;
      return isHere || isLeaf(plan) ? writeFull(plan) : aliasOf(plan);
    });
  }

  function writeOutline(parent: Plan): Code {
    return writeShape(parent, module, ({ plan }) => {
      if (isLeaf(plan)) return writeFull(plan);
      return isLow(plan) || parent.type === "lazy" && !isChoice(plan)
        ? aliasOf(plan)
        : "never";
    });
  }

  const alias = (name: string, code: Code): string =>
    layOut(around(`type ${name} = `, code, ";"));
  const [root] = places.keys();
  const aliases = [alias(name, writeFull(root))];
  for (const [plan, name] of aliased) {
    aliases.push(
      alias(name, isLow(plan) ? writeFull(plan) : writeOutline(plan)),
    );
  }
  return aliases;
}
