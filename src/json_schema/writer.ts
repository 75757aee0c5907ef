import { MAX_PLACE } from "../limits.ts";
import { innerOf } from "../plan/conversions.ts";
import { spread } from "../plan/graph.ts";
import type { Plan, VariantPlan } from "../plan/plan.ts";
import { validDate } from "../rules/dates.ts";
import type { KnownConverter } from "../types/annotations.ts";
import { annotationsOf } from "./annotations.ts";
import { anyOf, both } from "./combine.ts";
import { type Dialect, dialectOf } from "./dialects.ts";
import { foreignType, writeKind } from "./kinds.ts";
import type { JsonSchema, Settings } from "./options.ts";
import { keywordsFor } from "./rule_keywords.ts";

/** A node that is nested deeper gets a definition, so that depth costs no stack. */
const MAX_NESTED = 200;

/** What to do about a type that JSON cannot carry. */
const CURES = {
  output:
    'For the JSON that you send, export asJson(description). For the JSON that you accept, pass { io: "input" }. Or pass',
  input:
    "Give it a converter such as toDate, or describe it with --json. For the JSON that you send, export asJson(description) without the option io. Or pass",
};

/** The tags that the enclosing variants have selected, by their keys. */
export type Tags = ReadonlyMap<string, string>;

/** Which nodes are written once, and how they are referred to. */
export interface References {
  shared: Set<Plan>;
  refer(plan: Plan): JsonSchema;
  /** The shared node that checks what this one does, its flags aside. */
  originalOf?(plan: Plan, tags: Tags): Plan | undefined;
  /** Makes a component of a variant's case, and gives the reference to it. */
  nameCase?: ((schema: JsonSchema, tag: string) => string) | undefined;
}

/** Writes the JSON Schema that agrees with a plan on JSON input. */
export class Writer {
  readonly settings: Settings;
  readonly dialect: Dialect;
  readonly #references: References;
  #nested = 0;

  constructor(settings: Settings, references: References) {
    this.settings = settings;
    this.dialect = dialectOf(settings.target);
    this.#references = references;
  }

  /** A node's schema, or a reference to it. Under `tags` it is a variant's case. */
  write(plan: Plan, tags: Tags = new Map()): JsonSchema {
    const { shared, refer, originalOf } = this.#references;
    const original = originalOf?.(plan, tags);
    if (original) return this.#finish(plan, refer(original), tags, original);
    const isNamed = shared.has(plan) || this.#nested > MAX_NESTED;
    const schema = isNamed ? refer(plan) : this.define(plan, tags);
    const hasTags = !isNamed &&
      (plan.type === "object" || plan.type === "variant" ||
        innerOf(plan).length > 0);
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

  /** A variant's schema. With a discriminator, a client's generator makes a tagged union of it. */
  oneOf({ key, names }: VariantPlan, cases: JsonSchema[]): JsonSchema {
    const { nameCase } = this.#references;
    if (!nameCase || !cases.length) return anyOf(cases);
    const references = cases.map((one, i) => nameCase(one, names[i]));
    const mapping = Object.fromEntries(
      names.map((tag, i) => [tag, references[i]]),
    );
    return {
      oneOf: references.map(($ref) => ({ $ref })),
      discriminator: { propertyName: key, mapping },
    };
  }

  /** Goes on without a check, if the options allow that. */
  leaveOut(
    what: string,
    plan: Plan,
    option = "ignore-rules",
    cure = "Pass",
  ): void {
    if ([option, "ignore"].includes(this.settings.unrepresentable)) return;
    const at = plan.at.slice(0, MAX_PLACE);
    throw new TypeError(
      `Cannot export JSON Schema: it has no way to express ${what}, at ${at}. ` +
        `${cure} { unrepresentable: "ignore" } to leave that check out`,
    );
  }

  /** The JSON that a node's ready-made converters take. */
  converted(plan: Plan): JsonSchema[] {
    if (this.settings.io === "output") return [];
    const taken = (plan.converters as KnownConverter<unknown>[])
      .flatMap(({ takes }): JsonSchema[] => takes?.json ? [takes.json] : []);
    return (taken.length
      ? taken
      : this.settings.readWithoutConverter?.(plan) ?? [])
      .map((json) => this.dialect.translate(structuredClone(json)));
  }

  #withRules(plan: Plan, schema: JsonSchema): JsonSchema {
    // The rules of a transform are about what it gives.
    const isOutput = plan.rules.length > 0 &&
      [...spread([plan], innerOf)].some(({ type }) => type === "transform");
    for (const rule of isOutput ? [] : plan.rules) {
      const all = keywordsFor(rule, plan);
      if (!all) this.leaveOut("a rule", plan);
      schema = (all ?? []).map(this.dialect.translate).reduce(both, schema);
    }
    return schema;
  }

  /** A node's own schema, though it be shared. */
  define(plan: Plan, tags: Tags = new Map()): JsonSchema {
    const choices = this.converted(plan);
    const foreign = foreignType(plan);
    if (!foreign) {
      this.#nested++;
      choices.unshift(this.#withRules(plan, writeKind(plan, tags, this)));
      this.#nested--;
    } else if (!choices.length) {
      this.leaveOut(foreign, plan, "ignore", CURES[this.settings.io]);
      choices.push({});
    } else if (plan.rules.some((rule) => rule !== validDate)) {
      // No keyword can set a bound on what a text stands for.
      this.leaveOut(`a rule on ${foreign}`, plan);
    }
    return this.#finish(plan, anyOf(choices), tags);
  }

  /** Adds a node's flag and annotations, less those that its `original` has. */
  #finish(
    plan: Plan,
    check: JsonSchema,
    tags: Tags,
    original?: Plan,
  ): JsonSchema {
    // A case has no use for flags.
    const isNullable = plan.nullable && !original?.nullable && !tags.size;
    const schema = isNullable ? this.dialect.orNull(check) : check;
    const notes = this.dialect.translate(annotationsOf(plan, original));
    const isHidden = "$ref" in schema && !this.dialect.readsBesideRef;
    return isHidden ? both(schema, notes) : { ...schema, ...notes };
  }
}
