import { MAX_PLACE } from "../limits.ts";
import type { Plan } from "../plan/plan.ts";
import { leavesOf } from "../plan/shapes.ts";
import { stepsOf } from "../plan/steps.ts";
import type { KnownConverter } from "../types/annotations.ts";
import { annotationsOf } from "./annotations.ts";
import { anyOf, both } from "./combine.ts";
import { type Dialect, dialectOf } from "./dialects.ts";
import { foreignType, writeKind } from "./kinds.ts";
import type { JsonSchema, Settings } from "./options.ts";
import { keywordsFor } from "./rule_keywords.ts";
import { findShared } from "./shared.ts";

/** A node that is nested deeper gets a definition, so that depth costs no stack. */
const MAX_NESTED = 200;

/** The tags that the enclosing variants have selected, by their keys. */
export type Tags = ReadonlyMap<string, string>;

/** Writes the JSON Schema that agrees with a plan on JSON input. */
export class Writer {
  readonly settings: Settings;
  readonly dialect: Dialect;
  readonly #root: Plan;
  readonly #shared: Set<Plan>;
  readonly #names = new Map<Plan, string>();
  #nested = 0;

  constructor(root: Plan, settings: Settings) {
    this.settings = settings;
    this.dialect = dialectOf(settings.target);
    this.#root = root;
    this.#shared = findShared(root, settings.reused);
  }

  document(): JsonSchema {
    const main = this.#define(this.#root, new Map());
    const definitions: JsonSchema = {};
    // Writing one definition names others, which this loop then comes to.
    for (const [plan, name] of this.#names) {
      definitions[name] = this.#define(plan, new Map());
    }
    return {
      ...this.dialect.header,
      // A tool's input has to say at its root that it is an object.
      ...this.#takesOnlyObjects() && { type: "object" },
      ..."$ref" in main ? { allOf: [main] } : main,
      ...this.#names.size > 0 && { [this.dialect.definitions]: definitions },
    };
  }

  /** A node's schema, or a reference to it. Under `tags` it is a variant's case. */
  write(plan: Plan, tags: Tags = new Map()): JsonSchema {
    const isNamed = this.#shared.has(plan) || this.#nested > MAX_NESTED;
    const schema = isNamed ? this.#refer(plan) : this.#define(plan, tags);
    const hasTags = !isNamed &&
      ["object", "union", "variant"].includes(plan.type);
    if (!tags.size || hasTags) return schema;
    const properties = [...tags].map((
      [key, tag],
    ) => [key, this.dialect.translate({ const: tag })]);
    return {
      allOf: [schema, {
        type: "object",
        properties: Object.fromEntries(properties),
        required: [...tags.keys()],
      }],
    };
  }

  /** Goes on without a check, if the options allow that. */
  leaveOut(what: string, plan: Plan, option = "ignore-rules"): void {
    if ([option, "ignore"].includes(this.settings.unrepresentable)) return;
    const at = plan.at.slice(0, MAX_PLACE);
    throw new TypeError(
      `Cannot export JSON Schema: it has no way to express ${what}, at ${at}. ` +
        'Pass { unrepresentable: "ignore" } to leave that check out',
    );
  }

  #takesOnlyObjects(): boolean {
    const leaves = leavesOf(this.#root);
    return !this.#root.nullable && leaves.length > 0 &&
      leaves.every(({ type }) =>
        ["object", "record", "variant"].includes(type)
      ) &&
      [this.#root, ...leaves].every((plan) => !this.#converted(plan).length);
  }

  #refer(plan: Plan): JsonSchema {
    if (plan === this.#root) return { $ref: "#" };
    if (!this.#names.has(plan)) {
      this.#names.set(plan, `node${this.#names.size + 1}`);
    }
    return { $ref: `#/${this.dialect.definitions}/${this.#names.get(plan)}` };
  }

  /** The JSON that a node's ready-made converters take. */
  #converted(plan: Plan): JsonSchema[] {
    if (this.settings.io === "output") return [];
    return (plan.converters as KnownConverter<unknown>[])
      .flatMap(({ takes }) => takes?.json ? [structuredClone(takes.json)] : []);
  }

  #withRules(plan: Plan, schema: JsonSchema): JsonSchema {
    // The rules of a transform are about what it gives.
    for (const rule of stepsOf(plan)["~from"] ? [] : plan.rules) {
      const all = keywordsFor(rule, plan);
      if (!all) this.leaveOut("a rule", plan);
      schema = (all ?? []).map(this.dialect.translate).reduce(both, schema);
    }
    return schema;
  }

  #define(plan: Plan, tags: Tags): JsonSchema {
    const choices = this.#converted(plan);
    const foreign = foreignType(plan);
    if (!foreign) {
      this.#nested++;
      choices.unshift(this.#withRules(plan, writeKind(plan, tags, this)));
      this.#nested--;
    } else if (!choices.length) {
      this.leaveOut(foreign, plan, "ignore");
      choices.push({});
    }
    // A case has no use for flags.
    const isNullable = plan.nullable && !tags.size;
    const schema = isNullable
      ? this.dialect.orNull(anyOf(choices))
      : anyOf(choices);

    const notes = this.dialect.translate(annotationsOf(plan));
    const isHidden = "$ref" in schema && !this.dialect.readsBesideRef;
    return isHidden ? both(schema, notes) : { ...schema, ...notes };
  }
}
