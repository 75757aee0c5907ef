import type { Plan } from "../plan/plan.ts";
import { findForks, type Forks } from "./forks.ts";

/** What a generated function does. `strip` checks too, as `Stages.check` says. */
export type Job = "check" | "strip" | "convert";

/** Something of a node that cannot be written as text. */
export type Reference =
  | { kind: "rule" | "converter" | "literal"; plan: Plan; index: number }
  | { kind: "class" | "default" | "conversion"; plan: Plan };

/** The functions of the library that parsing calls. A guard calls none. */
export type Tool = "merge" | "pick" | "rebuild" | "defaultValue";

/** Where the code is going to run: in `new Function`, or in a module. */
export interface Host {
  /** An expression that gives what is referred to. */
  refer(reference: Reference): string;
  /** The name under which a tool is in scope. */
  tool(name: Tool): string;
  /** A name for a declaration, which `id` makes unique. */
  name(role: string, id: number, plan?: Plan): string;
  /** What follows a parameter to give it a type: nothing in JavaScript. */
  readonly typed: string;
}

/** The declarations of one generated text, each written once. */
export class Program {
  readonly host: Host;
  readonly forks: Forks;
  /** Whether the functions take `room`, and count depth. */
  readonly countsDepth: boolean;
  /** Whether the checks take `run`, in which unions note what they have learnt. */
  readonly hasRun: boolean;

  readonly #constants = new Map<string, string>();
  readonly #functions = new Map<unknown, Map<string, string>>();
  readonly #unwritten: (() => string)[] = [];
  #lastId = 0;

  constructor(root: Plan, host: Host) {
    this.host = host;
    this.forks = findForks(root);
    this.countsDepth = root.recursive;
    this.hasRun = this.forks.remembering.size > 0 ||
      root.recursive && this.forks.all.size > 0;
  }

  /** The name of a constant with the value of `expression`. */
  constant(role: string, expression: string): string {
    if (!this.#constants.has(expression)) {
      this.#constants.set(expression, this.host.name(role, ++this.#lastId));
    }
    return this.#constants.get(expression)!;
  }

  /** The name of a constant `Map` or `Set`, which a bundler drops if it is not used. */
  lookup(role: string, kind: "Map" | "Set", items: string[]): string {
    const type = kind === "Map" && this.host.typed
      ? "Map<unknown, number>"
      : kind;
    return this.constant(
      role,
      `/* @__PURE__ */ new ${type}([${items.join(", ")}])`,
    );
  }

  refer(reference: Reference): string {
    return this.constant(reference.kind, this.host.refer(reference));
  }

  /**
   * A call of a node's function, whose body `write` gives later. `variety` tells
   * apart the functions that one node has for one job.
   */
  call(
    { job, plan, variety = "" }: { job: Job; plan: Plan; variety?: string },
    value: string,
    write: (name: string) => string[],
  ): string {
    const parameters = [value];
    if (this.countsDepth) parameters.push("room");
    if (job === "convert" ? this.countsDepth : this.hasRun) {
      parameters.push("run");
    }

    if (!this.#functions.has(plan)) this.#functions.set(plan, new Map());
    const names = this.#functions.get(plan)!;
    if (!names.has(job + variety)) {
      const name = this.host.name(job, ++this.#lastId, plan);
      names.set(job + variety, name);
      this.#unwritten.push(() =>
        this.declare(name, ["value", ...parameters.slice(1)], write(name))
      );
    }
    return `${names.get(job + variety)}(${parameters.join(", ")})`;
  }

  declare(name: string, parameters: string[], body: string[]): string {
    const { typed } = this.host;
    const isUsed = (name: string): boolean =>
      body.some((line) => line.includes(name));
    const list = parameters.map((name) =>
      (isUsed(name) ? name : `_${name}`) + typed
    ).join(", ");
    return `const ${name} = (${list})${typed} => {\n${body.join("\n")}\n};`;
  }

  /** Every declaration that has been called for. */
  declarations(): string[] {
    const functions = [];
    // Writing one function calls for others, which this loop then comes to.
    for (const write of this.#unwritten) functions.push(write());
    const constants = [...this.#constants].map(([expression, name]) =>
      `const ${name}${this.host.typed} = ${expression};`
    );
    return [...constants, ...functions];
  }
}
