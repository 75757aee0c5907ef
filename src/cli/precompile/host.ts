// How the code in a precompiled module gets at the values that it needs.
import type { Host, Reference } from "../../generate/program.ts";
import { quote } from "../../generate/syntax.ts";
import { asNode } from "../../plan/long_form.ts";
import type { Plan } from "../../plan/plan.ts";
import { alternativesOf } from "../../plan/shapes.ts";
import type { Expected } from "../../types/expected.ts";
import type { Rule } from "../../types/rule.ts";
import { pascalCase } from "../code.ts";
import { globalName, tagKeyOf } from "./embed.ts";
import { call, type LibraryName, type Output, use } from "./output.ts";
import { pathTo, type Places } from "./places.ts";
import { converterRecipe, ruleRecipe } from "./ready_made.ts";

/** The key of a node that holds each sort of reference. */
const KEYS = {
  rule: "valid",
  converter: "convert",
  literal: "values",
  class: "of",
  default: "default",
  strategy: "strategy",
};

/** Whether some lines have a variable's name, other than as a key or within a string. */
function isUsed(name: string, lines: string[]): boolean {
  const use = new RegExp(`(?<![\\w$.])${name}(?![\\w$])`);
  return lines.some((line) =>
    line.includes(name) && use.test(line.replace(/"(?:[^"\\]|\\.)*"/g, ""))
  );
}

/** The user's export that a host reaches into. */
interface UserExport {
  /** The name that it is imported by. */
  name: string;
  /** What the names of its declarations are made of. */
  title: string;
  places: Places;
  /** Whether it has the option `message`, which alone needs the facts of an issue. */
  needsFacts: boolean;
  /** Whether the module has a copy of it. If not, all functions and defaults come from the export. */
  isEmbedded: boolean;
}

/** The host of one description's code. */
export class ModuleHost implements Host {
  readonly typed: string;
  readonly inlines: boolean;
  readonly needs = isUsed;
  readonly #module: Output;
  readonly #source: UserExport;
  /** The name of each reference, by its expression. */
  readonly #references = new Map<string, string>();

  constructor(module: Output, source: UserExport, typed: string) {
    this.#module = module;
    this.#source = source;
    this.inlines = source.isEmbedded;
    this.typed = typed;
  }

  /** A function is named after the field that its node is first met under. */
  name(role: string, plan?: Plan): string {
    const { places, title } = this.#source;
    let at = plan && places.get(plan);
    while (at?.parent && typeof at.child!.name !== "string") {
      at = places.get(at.parent);
    }
    const field = at?.child ? pascalCase(`${at.child.name}`) : "";
    return this.#module.names.take(role + title + field);
  }

  tool(tool: LibraryName): string {
    return use(this.#module, tool);
  }

  refer(reference: Reference): string {
    const { role, plan } = reference;
    const expression = this.#expressionFor(reference);
    if (!this.#references.has(expression)) {
      const name = this.name(role, role === "expected" ? undefined : plan);
      this.#references.set(expression, name);
    }
    return this.#references.get(expression)!;
  }

  declarations(): string[] {
    return [...this.#references].map(([expression, name]) =>
      `const ${name}${this.typed} = ${expression};`
    );
  }

  #expressionFor({ role, plan, value, index }: Reference): string {
    const module = this.#module;
    const { name, places, isEmbedded } = this.#source;
    if (role === "message") return call(module, "messageOf", name);
    if (role === "expected") {
      return this.#writeExpected(value as Expected, plan);
    }
    if (isEmbedded) {
      if (role === "rule") return ruleRecipe(value as Rule<never>)!(module);
      if (role === "converter") return converterRecipe(value)!(module);
      if (role === "class") return globalName(plan)!;
    }
    // A lazy node has the strategy of the union that it leads to.
    while (role === "strategy" && plan.type === "lazy") plan = plan.parts[0];
    const tagKey = role === "strategy" && tagKeyOf(plan);
    if (tagKey) return call(module, "byTag", quote(tagKey)!);

    const path = pathTo(plan, places);
    if (role !== "node") path.push(KEYS[role]);
    const given = asNode(plan.description)[path.at(-1)!];
    if (index !== undefined && Array.isArray(given)) path.push(index);
    return call(module, "partAt", name, JSON.stringify(path));
  }

  /** A value that one of the literals under `plan` lists. */
  #writeLiteral(value: unknown, plan: Plan): string {
    const text = quote(value);
    if (text) return text;
    for (const one of alternativesOf(plan)) {
      const values = one.type === "literal" ? one.values : [];
      const index = values.findIndex((other) => Object.is(other, value));
      if (index >= 0) {
        return this.refer({ role: "literal", plan: one, value, index });
      }
    }
    return "undefined";
  }

  #writeExpected({ facts, ...words }: Expected, plan: Plan): string {
    const entries = Object.entries(words)
      .filter(([, text]) => text !== undefined)
      .map(([key, text]) => `${key}: ${quote(text)}`);
    if (this.#source.needsFacts) {
      const values = facts!.values?.map((one) => this.#writeLiteral(one, plan));
      const listed = values ? `, values: [${values.join(", ")}]` : "";
      entries.push(
        `facts: { expected: ${JSON.stringify(facts!.expected)}${listed} }`,
      );
    }
    return `{ ${entries.join(", ")} }`;
  }
}
