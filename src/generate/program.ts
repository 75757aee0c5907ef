import type { Plan } from "../plan/plan.ts";
import type * as tools from "../runtime/mod.ts";

/** Something of a description or its options that cannot be written as text. */
export type Reference =
  | { kind: "rule" | "converter" | "literal"; plan: Plan; index: number }
  | { kind: "class" | "default" | "step" | "view" | "message"; plan: Plan };

/** What a generated parser may use of the library. A guard uses nothing. */
export type Tool = keyof typeof tools;

/** Where the code is going to run: in `new Function`, or in a module. */
export interface Host {
  /** A name that nothing else there has, for a declaration of this role. */
  name(role: string, plan?: Plan): string;
  /** What follows a variable to give it a type: nothing in JavaScript. */
  readonly typed: string;
}

/** The declarations of one generated text, each written once, and what they refer to. */
export class Program {
  readonly host: Host;
  /** By the name that the code has for it. The host has to declare those. */
  readonly references = new Map<string, Reference>();
  /** The host has to bring these into scope, under their own names. */
  readonly tools = new Set<Tool>();

  readonly #constants = new Map<string, string>();
  readonly #names = new Map<Plan, Map<string, string>>();
  readonly #unwritten: (() => string)[] = [];

  constructor(host: Host) {
    this.host = host;
  }

  /** The name of a constant with the value of `expression`. */
  constant(role: string, expression: string): string {
    if (!this.#constants.has(expression)) {
      this.#constants.set(expression, this.host.name(role));
    }
    return this.#constants.get(expression)!;
  }

  /** The name of a constant `Map` or `Set`, which a bundler drops if it is not used. */
  lookup(role: string, kind: "Map" | "Set", items: string[]): string {
    const type = kind === "Map" && this.host.typed ? "Map<any, any>" : kind;
    return this.constant(
      role,
      `/* @__PURE__ */ new ${type}([${items.join(", ")}])`,
    );
  }

  /** The name of something of a node. `start` is called when it is first asked for. */
  #nameOf(
    role: string,
    plan: Plan,
    variety: unknown,
    start: (name: string) => void,
  ): string {
    if (!this.#names.has(plan)) this.#names.set(plan, new Map());
    const names = this.#names.get(plan)!;
    const key = `${role} ${variety}`;
    if (!names.has(key)) {
      names.set(key, this.host.name(role, plan));
      start(names.get(key)!);
    }
    return names.get(key)!;
  }

  refer(reference: Reference): string {
    return this.#nameOf(
      reference.kind,
      reference.plan,
      "index" in reference && reference.index,
      (name) => this.references.set(name, reference),
    );
  }

  /** A call of a tool. */
  use(tool: Tool, ...values: (string | number)[]): string {
    return `${this.tool(tool)}(${values.join(", ")})`;
  }

  tool(tool: Tool): string {
    this.tools.add(tool);
    return tool;
  }

  /**
   * The name of a node's function, whose body `write` gives later. `variety` tells
   * apart the functions that one node has in one role.
   */
  function(
    { role, plan, variety }: {
      role: string;
      plan: Plan;
      variety?: string | undefined;
    },
    parameters: string[],
    write: (name: string) => string[],
  ): string {
    return this.#nameOf(role, plan, variety ?? "", (name) => {
      this.#unwritten.push(() => this.#declare(name, parameters, write(name)));
    });
  }

  #declare(name: string, parameters: string[], body: string[]): string {
    const { typed } = this.host;
    const list = parameters.map((name) =>
      (isUsed(name, body) ? name : `_${name}`) + typed
    ).join(", ");
    return `const ${name} = (${list})${typed} => {\n${body.join("\n")}\n};`;
  }

  /** Declares those of `names` that the lines use. */
  withVariables(names: string[], lines: string[]): string[] {
    const used = names.filter((name) => isUsed(name, lines))
      .map((name) => name + this.host.typed);
    return used.length ? [`let ${used.join(", ")};`, ...lines] : lines;
  }

  /** Every declaration that has been called for. A constant may hold functions. */
  declarations(): string[] {
    const functions = [];
    // Writing one function calls for others, which this loop then comes to.
    for (const write of this.#unwritten) functions.push(write());
    const constants = [...this.#constants].map(([expression, name]) =>
      `const ${name}${this.host.typed} = ${expression};`
    );
    return [...functions, ...constants];
  }
}

/** Whether some lines have a variable's name, other than as a key or within a string. */
export function isUsed(name: string, lines: string[]): boolean {
  const use = new RegExp(`(?<![\\w$.])${name}(?![\\w$])`);
  return lines.some((line) =>
    line.includes(name) && use.test(line.replace(/"(?:[^"\\]|\\.)*"/g, ""))
  );
}
