// The JSON Schema of each kind of node, without its flags, rules and annotations.
import { takesJson } from "../kinds/contents.ts";
import type { SignaturesForm, TupleWithEndForm } from "../kinds/nodes.ts";
import { UNDESCRIBED } from "../kinds/transform.ts";
import type {
  ArrayPlan,
  CustomPlan,
  LiteralPlan,
  ObjectPlan,
  Plan,
} from "../plan/plan.ts";
import { isJsonPrimitive } from "../values.ts";
import { anyOf, both, nothing } from "./combine.ts";
import type { JsonSchema } from "./options.ts";
import type { Tags, Writer } from "./writer.ts";

/** What a node asks for that JSON has no values of, if it does. */
export function foreignType(plan: Plan): string | undefined {
  if (plan.type === "bigint" || plan.type === "symbol") return `a ${plan.type}`;
  if (plan.description === UNDESCRIBED) {
    return "what a transform without `to` gives";
  }
  if (plan.type === "instance") return "a class";
  if (plan.type === "map" || plan.type === "set") {
    return takesJson(plan) ? undefined : "a class";
  }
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

/** An array of these items, and then of any number of `rest`. */
function writeTuple(
  plan: Plan,
  { items, rest, minItems }: {
    items: JsonSchema[];
    rest?: JsonSchema | undefined;
    minItems: number;
  },
  writer: Writer,
): JsonSchema {
  const length = { minItems, ...!rest && { maxItems: items.length } };
  const { tuple } = writer.dialect;
  if (tuple) {
    return {
      type: "array",
      ...items.length > 0 && { [tuple[0]]: items },
      ...rest && { [tuple[1]]: rest },
      ...length,
    };
  }
  // In this dialect every item has the same schema.
  const texts = items.concat(rest ?? []).map((item) => JSON.stringify(item));
  const distinct = [...new Set(texts)].map((text) => JSON.parse(text));
  if (distinct.length > 1) {
    writer.leaveOut("the order of a tuple's items", plan);
  }
  return {
    type: "array",
    items: distinct.length ? anyOf(distinct) : {},
    ...length,
  };
}

function writeArray(plan: ArrayPlan, writer: Writer): JsonSchema {
  const { parts } = plan;
  const items = parts.map((part) => writer.write(part));
  const rest = plan.rest && writer.write(plan.rest);
  if (rest && !parts.length) return { type: "array", items: rest };
  let minItems = plan.minLength;
  while (minItems > 0 && isFilledIn(parts[minItems - 1], writer)) minItems--;
  return writeTuple(plan, { items, rest, minItems }, writer);
}

function writeTupleWithEnd(plan: CustomPlan, writer: Writer): JsonSchema {
  writer.leaveOut("the items after a tuple's rest", plan);
  const { items: { length }, last } = plan.description as TupleWithEndForm;
  const parts = plan.parts.slice(1).map((part) => writer.write(part));
  const rest = anyOf(parts.slice(length));
  const items = [...parts.slice(0, length), ...last.map(() => rest)];
  return writeTuple(plan, { items, rest, minItems: items.length }, writer);
}

/** The keyword for the keys that are no fields, if they are described. */
function writeKeys(
  plan: Plan,
  keys: Plan | undefined,
  writer: Writer,
): JsonSchema {
  if (!keys) return {};
  if (!writer.dialect.hasPropertyNames) {
    writer.leaveOut("a record's keys", plan);
    return {};
  }
  const fields = plan.names.length ? [{ enum: [...plan.names] }] : [];
  return { propertyNames: anyOf([...fields, writer.write(keys)]) };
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
    ...writeKeys(plan, plan.keys, writer),
  };
}

function writeRecord(
  plan: Plan,
  [keys, values]: [Plan | undefined, Plan],
  writer: Writer,
): JsonSchema {
  return {
    type: "object",
    additionalProperties: writer.write(values),
    ...writeKeys(plan, keys, writer),
  };
}

/** What JSON has for a `Map`: an object, or a list of entries. */
function writeMap(plan: CustomPlan, writer: Writer): JsonSchema {
  const [, keys, values] = plan.parts;
  const object = writeRecord(plan, [keys, values], writer);
  if (writer.settings.isText) return object;
  const items = [keys, values].map((part) => writer.write(part));
  return anyOf([
    object,
    { type: "array", items: writeTuple(plan, { items, minItems: 2 }, writer) },
  ]);
}

function writeSignatures(plan: CustomPlan, writer: Writer): JsonSchema {
  writer.leaveOut("several index signatures", plan);
  const [, object, ...records] = plan.parts;
  const values = (plan.description as SignaturesForm).others
    ? anyOf([object, ...records].map(({ rest }) => writer.write(rest!)))
    : {};
  return {
    ...writeObject(object as ObjectPlan, new Map(), writer),
    additionalProperties: values,
  };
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
      return writeRecord(plan, [plan.keys, plan.rest], writer);
    case "variant":
      return writer.oneOf(
        plan,
        plan.parts.map((part, i) =>
          writer.write(part, new Map(tags).set(plan.key, plan.names[i]))
        ),
      );
    case "union":
      return anyOf(plan.parts.map((part) => writer.write(part, tags)));
    // A transform that is read for its output is a lazy node.
    case "lazy":
    case "transform":
    case "fallback":
      return writer.write(plan.parts[0], tags);
    case "check":
      writer.leaveOut("a check", plan);
      return writer.write(plan.parts[0], tags);
    case "intersection":
      return { allOf: plan.parts.map((part) => writer.write(part, tags)) };
    case "map":
      return writeMap(plan, writer);
    case "set":
      return { type: "array", items: writer.write(plan.parts[1]) };
    case "tuple-with-end":
      return writeTupleWithEnd(plan, writer);
    case "signatures":
      return writeSignatures(plan, writer);
    case "string":
    case "number":
    case "boolean":
      return { type: plan.type };
    // `foreignType` reports these.
    case "bigint":
    case "symbol":
    case "instance":
      return {};
  }
}
