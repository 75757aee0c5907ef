import type { Plan } from "../plan/plan.ts";
import type * as tools from "./tools.ts";

/** A value that generated code needs, and that is not a primitive. */
export interface Reference {
  /** What it is to its node. */
  role:
    | "rule"
    | "converter"
    | "literal"
    | "class"
    | "default"
    | "strategy"
    | "node"
    | "expected"
    | "message";
  plan: Plan;
  value: unknown;
  /** Its position among the node's rules, converters or literals. */
  index?: number | undefined;
}

/** What a generated parser may use of the library. A guard uses nothing. */
export type Tool = keyof typeof tools;

/** Where the code is going to run: in `new Function`, or in a module. */
export interface Host {
  /** A name that nothing else there has, for a declaration of this role. */
  name(role: string, plan?: Plan): string;
  /** Brings a value into scope, and gives its name. */
  refer(reference: Reference): string;
  /** Brings a tool into scope, and gives its name. */
  tool(tool: Tool): string;
  /** Whether a variable has to be declared for some lines. A module must have no unused one. */
  needs(variable: string, lines: string[]): boolean;
  /** Whether ready-made rules and simple defaults are written out, and not referred to. */
  readonly inlines: boolean;
  /** What follows a variable to give it a type: nothing in JavaScript. */
  readonly typed: string;
}

/** The declarations of one generated text, each written once. */
export class Program {
  readonly host: Host;

  readonly #constants = new Map<string, string>();
  readonly #names = new Map<Plan, Map<string, string>>();
  readonly #variables: string[] = [];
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

  /** The name of a new variable, in which a function keeps something from one input to the next. */
  variable(role: string, plan: Plan, start?: string): string {
    const name = this.host.name(role, plan);
    const declared = name + this.host.typed;
    this.#variables.push(
      start ? `const ${declared} = ${start};` : `let ${declared};`,
    );
    return name;
  }

  /** The name of a value of a node. */
  refer(
    role: Reference["role"],
    plan: Plan,
    value: unknown,
    index?: number,
  ): string {
    return this.host.refer({ role, plan, value, index });
  }

  /** A call of a tool. */
  use(tool: Tool, ...values: (string | number)[]): string {
    return `${this.host.tool(tool)}(${values.join(", ")})`;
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
    if (!this.#names.has(plan)) this.#names.set(plan, new Map());
    const names = this.#names.get(plan)!;
    const key = role + (variety ?? "");
    if (!names.has(key)) {
      const name = this.host.name(role, plan);
      names.set(key, name);
      this.#unwritten.push(() => this.#declare(name, parameters, write(name)));
    }
    return names.get(key)!;
  }

  #declare(name: string, parameters: string[], body: string[]): string {
    const { typed, needs } = this.host;
    const list = parameters.map((name) =>
      (needs(name, body) ? name : `_${name}`) + typed
    ).join(", ");
    return `const ${name} = (${list})${typed} => {\n${body.join("\n")}\n};`;
  }

  /** Declares the variables that the lines may use. */
  withVariables(names: string[], lines: string[]): string[] {
    const { typed, needs } = this.host;
    const used = names.filter((name) => needs(name, lines))
      .map((name) => name + typed);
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
    return [...functions, ...constants, ...this.#variables];
  }
}
