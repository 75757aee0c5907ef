import type { Plan } from "../plan/plan.ts";
import { anyOf, both, nothing, orNull } from "./combine.ts";
import { keywordsFor } from "./rule_keywords.ts";
import {
  draftFor,
  type JsonSchema,
  type JsonSchemaOptions,
} from "./options.ts";

/** The tags that the enclosing variants have selected, by their keys. */
type Tags = Record<string, string>;

/** The recursive nodes that are reached twice. Every cycle has one. */
function findShared(root: Plan): Set<Plan> {
  const seen = new Set([root]);
  const shared = new Set<Plan>();
  for (const plan of seen) {
    for (const item of plan.items) {
      if (item.recursive) (seen.has(item) ? shared : seen).add(item);
    }
  }
  return shared;
}

const isJsonPrimitive = (value: unknown): boolean =>
  value === null || typeof value === "string" || typeof value === "boolean" ||
  Number.isFinite(value);

/** Writes the JSON Schema that agrees with a plan on JSON input. */
export function exportPlan(
  root: Plan,
  { target = "draft-2020-12", unrepresentable = "throw" }: JsonSchemaOptions =
    {},
): JsonSchema {
  const draft = draftFor(target);
  const shared = findShared(root);
  const names = new Map<Plan, string>();

  function cannotExpress(what: string, plan: Plan): JsonSchema {
    if (unrepresentable === "ignore") return {};
    throw new TypeError(
      `Cannot export JSON Schema: it has no way to express ${what}, at ${plan.at}. ` +
        'Pass { unrepresentable: "ignore" } to leave that check out',
    );
  }

  function literal(plan: Plan): JsonSchema {
    const values = [...new Set(plan.keys)];
    if (!values.every(isJsonPrimitive)) {
      return cannotExpress("a literal that is not JSON", plan);
    }
    if (!values.length) return nothing();
    const [type, ...others] = new Set(
      values.map((value) => value === null ? "null" : typeof value),
    );
    return {
      ...others.length ? {} : { type },
      ...values.length > 1 ? { enum: values } : { const: values[0] },
    };
  }

  function object(plan: Plan, tags: Tags): JsonSchema {
    const field = (key: string, i: number): JsonSchema =>
      Object.hasOwn(tags, key)
        ? both(write(plan.items[i]), { const: tags[key] })
        : write(plan.items[i]);
    const required = plan.keys.filter((key, i) =>
      !plan.items[i].optional || Object.hasOwn(tags, key)
    );
    return {
      type: "object",
      properties: Object.fromEntries(
        plan.keys.map((key, i) => [key, field(key, i)]),
      ),
      ...required.length > 0 && { required },
      ...plan.exact && { additionalProperties: false },
    };
  }

  function kind(plan: Plan, tags: Tags): JsonSchema {
    const { type, items } = plan;
    switch (type) {
      case "string":
      case "number":
      case "boolean":
      case "null":
        return { type };
      case "unknown":
        return {};
      case "bigint":
      case "symbol":
        return cannotExpress(`a ${type}`, plan);
      case "instance":
        return cannotExpress("a class", plan);
      case "literal":
        return literal(plan);
      case "array":
        return { type, items: write(items[0]) };
      case "tuple":
        return {
          type: "array",
          ...items.length > 0 &&
            { [draft.tupleItems]: items.map((item) => write(item)) },
          minItems: items.length,
          maxItems: items.length,
        };
      case "object":
        return object(plan, tags);
      case "record":
        return { type: "object", additionalProperties: write(items[0]) };
      case "variant":
        return anyOf(
          items.map((item, i) =>
            writeCase(item, { ...tags, [plan.key]: plan.keys[i] })
          ),
        );
      case "union":
        return anyOf(
          items.map((item) =>
            Object.keys(tags).length ? writeCase(item, tags) : write(item)
          ),
        );
    }
  }

  function withRules(plan: Plan, tags: Tags): JsonSchema {
    return plan.valid
      .flatMap((rule) =>
        keywordsFor(rule, plan) ?? [cannotExpress("a rule", plan)]
      )
      .reduce(both, kind(plan, tags));
  }

  /** A case has no use for flags. Only an object has its tags among its fields. */
  function writeCase(plan: Plan, tags: Tags): JsonSchema {
    const schema = withRules(plan, tags);
    if (["object", "union", "variant"].includes(plan.type)) return schema;
    const properties = Object.entries(tags).map((
      [key, tag],
    ) => [key, { const: tag }]);
    return {
      allOf: [schema, {
        type: "object",
        properties: Object.fromEntries(properties),
        required: Object.keys(tags),
      }],
    };
  }

  function define(plan: Plan): JsonSchema {
    const schema = withRules(plan, {});
    return plan.nullable ? orNull(schema) : schema;
  }

  function write(plan: Plan): JsonSchema {
    if (!shared.has(plan)) return define(plan);
    if (plan === root) return { $ref: "#" };
    if (!names.has(plan)) names.set(plan, `node${names.size + 1}`);
    return { $ref: `#/${draft.definitions}/${names.get(plan)}` };
  }

  const main = define(root);
  const definitions: JsonSchema = {};
  // Writing one definition names others, which this loop then comes to.
  for (const [plan, name] of names) definitions[name] = define(plan);
  return {
    $schema: draft.uri,
    ..."$ref" in main ? { allOf: [main] } : main,
    ...names.size > 0 && { [draft.definitions]: definitions },
  };
}
