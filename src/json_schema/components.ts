// Writes several descriptions together, so that they refer to the parts that they share.
import type { Purpose } from "../plan/kind.ts";
import type { Plan } from "../plan/plan.ts";
import type { JsonSchema, Settings } from "./options.ts";
import { finderAmong } from "./originals.ts";
import { findShared } from "./shared.ts";
import { planFor } from "./sides.ts";
import { Writer } from "./writer.ts";

/** What OpenAPI allows as the name of a component. */
const NAME = /^[\w.-]+$/;

export const COMPONENTS = "#/components/schemas/";

export function checkNames(names: string[]): void {
  for (const name of names.filter((one) => !NAME.test(one))) {
    throw new TypeError(
      `Cannot export JSON Schema: the name ${
        JSON.stringify(name)
      } has more than letters, digits, ".", "-" and "_"`,
    );
  }
}

/** Any text as a part of a name: `card payment` gives `CardPayment`. */
export function pascalCase(text: string): string {
  return text.replace(
    /(?:^|[^a-z\d]+)([a-z\d]?)/gi,
    (_, first) => first.toUpperCase(),
  );
}

/** The descriptions that are written together. All are read for one purpose. */
export interface Group extends Omit<Purpose, "side"> {
  /** Those that are components, by their names. */
  named: Record<string, unknown>;
  /** Those that are written where they are used, by labels that are no names. */
  unnamed?: Record<string, unknown>;
  /** Whether each case of a variant becomes a component, as a discriminator needs. */
  namesCases?: boolean;
}

/** Writes the components of a group, each when it is first asked for or referred to. */
export class Components {
  /** All that have been written. */
  readonly schemas = new Map<string, JsonSchema>();

  readonly #plans: Map<string, Plan>;
  readonly #writer: Writer;
  readonly #taken: Set<string>;
  readonly #names = new Map<Plan, string>();
  /** For each component that is needed: its plan, and the name that its parts are named after. */
  readonly #needed = new Map<string, [plan: Plan, owner: string]>();
  #owner = "";

  /** `taken` are the names that a part must not get. It adds those that it gives. */
  constructor(group: Group, settings: Settings, taken: Set<string>) {
    const fields = { ...group.named, ...group.unnamed };
    const root = planFor({ type: "object", fields }, settings.io, group);
    this.#plans = new Map(root.names.map((name, i) => [name, root.parts[i]]));
    this.#taken = taken;
    // Of two names for one description, the first is referred to.
    for (const name of Object.keys(group.named).reverse()) {
      this.#names.set(this.#plans.get(name)!, name);
    }
    const named = Object.keys(group.named).map((name) =>
      this.#plans.get(name)!
    );
    this.#writer = new Writer(settings, {
      shared: findShared(root, settings.reused, named),
      refer: (plan) => this.#refer(plan),
      originalOf: finderAmong(named),
      nameCase: group.namesCases
        ? (schema, tag) => this.#nameCase(schema, tag)
        : undefined,
    });
  }

  /** Writes some of the named descriptions. */
  define(names: string[]): void {
    for (const name of names) {
      this.#needed.set(name, [this.#plans.get(name)!, name]);
    }
    this.#writeNeeded();
  }

  /** The schema of an unnamed description. Its parts are named after `owner`. */
  write(label: string, owner: string): JsonSchema {
    this.#owner = owner;
    const schema = this.#writer.write(this.#plans.get(label)!);
    this.#writeNeeded();
    return schema;
  }

  /** Whether an unnamed description takes an absent value. */
  mayBeAbsent(label: string): boolean {
    const { optional, parsing } = this.#plans.get(label)!;
    return optional || parsing.fills;
  }

  #writeNeeded(): void {
    // Writing one component calls for others, which this loop then comes to.
    for (const [name, [plan, owner]] of this.#needed) {
      if (this.schemas.has(name)) continue;
      this.#owner = owner;
      this.schemas.set(name, this.#writer.define(plan));
    }
    this.#needed.clear();
  }

  #take(nameFor: (count: number) => string): string {
    let count = 1;
    while (this.#taken.has(nameFor(count))) count++;
    this.#taken.add(nameFor(count));
    return nameFor(count);
  }

  /** A part without a name gets one after the component that first needs it. */
  #refer(plan: Plan): JsonSchema {
    const owner = this.#names.get(plan) ?? this.#owner;
    if (!this.#names.has(plan)) {
      this.#names.set(plan, this.#take((count) => `${owner}Part${count}`));
    }
    const name = this.#names.get(plan)!;
    if (!this.#needed.has(name)) this.#needed.set(name, [plan, owner]);
    return { $ref: COMPONENTS + name };
  }

  /** The names of the cases, by their schemas as text. */
  readonly #cases = new Map<string, string>();

  #nameCase(schema: JsonSchema, tag: string): string {
    if (schema.$ref && Object.keys(schema).length === 1) {
      return `${schema.$ref}`;
    }
    const text = JSON.stringify(schema);
    if (!this.#cases.has(text)) {
      const stem = this.#owner + pascalCase(tag);
      const name = this.#take((count) => count > 1 ? stem + count : stem);
      this.#cases.set(text, name);
      this.schemas.set(name, schema);
    }
    return COMPONENTS + this.#cases.get(text);
  }
}
