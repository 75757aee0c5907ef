// The description as a type. While that fits the user's type, so does the code.
import type { Names } from "../../generate/names.ts";
import { quote } from "../../generate/syntax.ts";
import { asNode } from "../../plan/long_form.ts";
import type { Plan } from "../../plan/plan.ts";
import { leavesOf } from "../../plan/shapes.ts";
import { type Child, writtenChildren } from "../../plan/written.ts";
import { around, type Code, layOut, list, literal } from "../code.ts";
import type { Places } from "./places.ts";
import { writeNode } from "./written_form.ts";

/** The compiler gives up on a comparison that goes much deeper. */
const MAX_DEPTH = 20;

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
 * refuse it as handwritten: an intersection, a view, a node that `describe` has marked, or a
 * variant whose cases have their tag or a `rest`.
 */
function isBuiltOnly(plan: Plan): boolean {
  const node = asNode(plan.description);
  if (node["~joined"] || node["~view"] || node.trusted || node.unusual) {
    return true;
  }
  return plan.type === "variant" &&
    plan.members.flatMap(leavesOf).flatMap(writtenChildren)
      .some(({ key, name }) => name === plan.key || key === "rest");
}

function writeShape(plan: Plan, writeChild: (child: Child) => Code): Code {
  if (isBuiltOnly(plan)) return "never";
  const values = plan.type !== "literal" ? undefined : plan.values
    .filter((value) => typeof value !== "string")
    .map((value) => quote(value) ?? "never");
  // `never` stands for a function, and fits whichever the compiler asks for.
  const node = writeNode(plan, writeChild, [
    ["values", values && list(values)],
    ["of", plan.type === "instance" ? "never" : undefined],
    ["valid", plan.rules.length ? "never" : undefined],
  ]);
  const names = namesOf(plan).map(literal);
  return names.length
    ? around("", node, ` & Lists<${names.join(" | ")}>`)
    : node;
}

/**
 * Type aliases, of which the first is `name`. A node is spelt out in full where it
 * is first met. Elsewhere an outline stands for it, which keeps the whole shallow.
 */
export function writeShapes(
  places: Places,
  name: string,
  names: Names,
): string[] {
  const outlines = new Map<Plan, string>();
  const isLeaf = (plan: Plan): boolean => !plan.parts.length && !plan.rest;

  function outlineOf(plan: Plan): string {
    if (!outlines.has(plan)) outlines.set(plan, names.take(name));
    return outlines.get(plan)!;
  }

  function writeFull(parent: Plan): Code {
    return writeShape(parent, ({ plan, key, name }) => {
      const first = places.get(plan)!;
      const isFirst = first.parent === parent && first.child?.key === key &&
        first.child.name === name && first.depth < MAX_DEPTH;
      return isFirst || isLeaf(plan) ? writeFull(plan) : outlineOf(plan);
    });
  }

  function writeOutline(parent: Plan): Code {
    return writeShape(parent, ({ plan, key }) => {
      if (isLeaf(plan)) return writeFull(plan);
      return key === "get" && plan.type !== "union" ? outlineOf(plan) : "never";
    });
  }

  const alias = (name: string, code: Code): string =>
    layOut(around(`type ${name} = `, code, ";"));
  const [root] = places.keys();
  const aliases = [alias(name, writeFull(root))];
  for (const [plan, name] of outlines) {
    aliases.push(alias(name, writeOutline(plan)));
  }
  return aliases;
}
