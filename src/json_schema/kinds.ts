// The JSON Schema of each kind of node, without its flags, rules and annotations.
import type {
  ArrayPlan,
  LiteralPlan,
  ObjectPlan,
  Plan,
  RecordPlan,
} from "../plan/plan.ts";
import { isJsonPrimitive } from "./annotations.ts";
import { anyOf, both, nothing } from "./combine.ts";
import type { Tags, Writer } from "./writer.ts";
import type { JsonSchema } from "./options.ts";
import { OPEN } from "./sides.ts";

/** What a node asks for that JSON has no values of, if it does. */
export function foreignType(plan: Plan): string | undefined {
  if (plan.type === "bigint" || plan.type === "symbol") return `a ${plan.type}`;
  if (plan.description === OPEN) return "what a transform without `to` gives";
  if (plan.type === "instance") return "a class";
  if (plan.type === "literal" && !plan.values.every(isJsonPrimitive)) {
    return "a literal that is not JSON";
  }
}

function isFilledIn(plan: Plan, { settings }: Writer): boolean {
  return settings.io === "input" && plan.parsing.fills;
}

function writeLiteral(plan: LiteralPlan, { dialect }: Writer): JsonSchema {
  const values = [...new Set(plan.values)];
  if (!values.length) return nothing();
  if (values.length === 1 && values[0] === null) return dialect.onlyNull();
  const [type, ...others] = new Set(values.map((value) => typeof value));
  return dialect.translate({
    ...others.length ? {} : { type },
    ...values.length > 1 ? { enum: values } : { const: values[0] },
  });
}

/** For a dialect in which every item has the same schema. */
function writeAnyItem(plan: ArrayPlan, writer: Writer): JsonSchema {
  const texts = plan.parts.concat(plan.rest ?? [])
    .map((item) => JSON.stringify(writer.write(item)));
  const distinct = [...new Set(texts)].map((text) => JSON.parse(text));
  if (distinct.length > 1) {
    writer.leaveOut("the order of a tuple's items", plan);
  }
  return distinct.length ? anyOf(distinct) : {};
}

function writeArray(plan: ArrayPlan, writer: Writer): JsonSchema {
  const { parts, rest } = plan;
  if (rest && !parts.length) {
    return { type: "array", items: writer.write(rest) };
  }
  const { tuple } = writer.dialect;
  const items = tuple
    ? {
      ...parts.length > 0 &&
        { [tuple[0]]: parts.map((one) => writer.write(one)) },
      ...rest && { [tuple[1]]: writer.write(rest) },
    }
    : { items: writeAnyItem(plan, writer) };
  let minItems = plan.minLength;
  while (minItems > 0 && isFilledIn(parts[minItems - 1], writer)) minItems--;
  return {
    type: "array",
    ...items,
    minItems,
    ...!rest && { maxItems: parts.length },
  };
}

function writeObject(plan: ObjectPlan, tags: Tags, writer: Writer): JsonSchema {
  const { names, parts, rest, exact } = plan;
  const properties = names.map((name, i) => {
    const field = writer.write(parts[i]);
    if (!tags.has(name)) return [name, field];
    return [
      name,
      both(field, writer.dialect.translate({ const: tags.get(name) })),
    ];
  });
  const required = names.filter((name, i) =>
    tags.has(name) || !parts[i].optional && !isFilledIn(parts[i], writer)
  );
  const others = rest ? writer.write(rest) : false;
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    ...required.length > 0 && { required },
    ...(rest || exact) && { additionalProperties: others },
  };
}

function writeRecord(plan: RecordPlan, writer: Writer): JsonSchema {
  const schema = {
    type: "object",
    additionalProperties: writer.write(plan.rest),
  };
  if (!plan.keys) return schema;
  if (writer.dialect.hasPropertyNames) {
    return { ...schema, propertyNames: writer.write(plan.keys) };
  }
  writer.leaveOut("a record's keys", plan);
  return schema;
}

export function writeKind(plan: Plan, tags: Tags, writer: Writer): JsonSchema {
  switch (plan.type) {
    case "null":
      return writer.dialect.onlyNull();
    case "unknown":
      return {};
    case "literal":
      return writeLiteral(plan, writer);
    case "array":
      return writeArray(plan, writer);
    case "object":
      return writeObject(plan, tags, writer);
    case "record":
      return writeRecord(plan, writer);
    case "variant":
      return anyOf(
        plan.parts.map((part, i) =>
          writer.write(part, new Map(tags).set(plan.key, plan.names[i]))
        ),
      );
    case "union":
      return anyOf(plan.parts.map((part) => writer.write(part, tags)));
    default:
      return { type: plan.type };
  }
}
