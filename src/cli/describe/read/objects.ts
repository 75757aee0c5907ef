import { isIdentifier } from "../../../values.ts";
import { literal } from "../../code.ts";
import { missingBase } from "../load/broken_sources.ts";
import { readClass } from "./classes.ts";
import { itemOf } from "./members.ts";
import type { Reader } from "./reader.ts";
import { type Form, keyOf, type Shape, type Use } from "./shape.ts";
import type { IndexInfo, Symbol, Type } from "../load/typescript_api.ts";

function problem(what: string): Form {
  return { kind: "problem", what };
}

function readTuple(reader: Reader, parent: Shape): Form {
  const { ts: { ElementFlags }, checker } = reader.compilation;
  const [type] = parent.members;
  const flags = type.target!.elementFlags!;
  const restAt = flags.findIndex((flag) => flag & ElementFlags.Rest);
  if (restAt >= 0 && restAt < flags.length - 1) {
    return problem("a tuple with items after its rest");
  }
  const items = checker.getTypeArguments(type).slice(0, flags.length).map((
    item,
    i,
  ) =>
    reader.use(item, {
      parent,
      label: `[${i}]`,
      select: (text) => `${text}[${i}]`,
    })
  );
  const rest = restAt < 0 ? undefined : items.pop();
  const required = flags.filter((flag) => flag & ElementFlags.Required).length;
  return { kind: "tuple", items, required, rest };
}

function readField(reader: Reader, parent: Shape, symbol: Symbol): Use {
  const { ts, checker } = reader.compilation;
  const { name } = symbol;
  const use = reader.use(checker.getTypeOfSymbol(symbol), {
    parent,
    symbol,
    label: isIdentifier(name) ? `.${name}` : `[${literal(name)}]`,
    select: (text) => `${text}[${literal(name)}]`,
  });
  // `unknown` swallows the `undefined` that a `?` adds.
  use.optional ||= (symbol.flags & ts.SymbolFlags.Optional) !== 0;
  return use;
}

/** The description of a record's keys, unless any string is one. */
function readKeys(
  reader: Reader,
  parent: Shape,
  signatures: readonly IndexInfo[],
): Use | undefined {
  const { String, Number } = reader.compilation.ts.TypeFlags;
  const types = signatures.map(({ keyType }) => keyType);
  if (types.some(({ flags }) => flags & String)) return undefined;
  const place = { parent, label: " (its keys)" };
  const made = (form: Form): Use => {
    const shape = { members: [], form, origin: undefined };
    return {
      ...place,
      shape,
      optional: false,
      nullable: false,
      select: undefined,
      symbol: undefined,
    };
  };
  // A number is a string once it is a key.
  const members = types.map((type) =>
    type.flags & Number
      ? made({ kind: "template", parts: ["Number"] })
      : reader.use(type, place)
  );
  return members.length > 1 ? made({ kind: "union", members }) : members[0];
}

function readFields(reader: Reader, parent: Shape): Form {
  const { ts, checker } = reader.compilation;
  const [type] = parent.members;
  const properties = checker.getPropertiesOfType(type);
  if (properties.some(({ escapedName }) => /^__[@#]/.test(escapedName))) {
    return problem(
      `${checker.typeToString(type)}, which has a symbol or a brand for a key`,
    );
  }
  if (properties.some(({ flags }) => flags & ts.SymbolFlags.Method)) {
    return problem(`${checker.typeToString(type)}, which has methods`);
  }
  const signatures = checker.getIndexInfosOfType(type);
  if (signatures.some(({ keyType }) => keyType.flags & ts.TypeFlags.ESSymbol)) {
    return problem("an index signature for symbols");
  }
  if (
    new Set(signatures.map(({ type }) => keyOf(type.types ?? [type]))).size > 1
  ) {
    return problem("index signatures with values of different types");
  }

  const fields = new Map(
    properties.map((
      symbol,
    ) => [symbol.name, readField(reader, parent, symbol)]),
  );
  if (!signatures.length) return { kind: "object", fields, rest: undefined };
  const [{ keyType, type: item }] = signatures;
  const key = checker.typeToString(keyType);
  const rest = reader.use(item, {
    parent,
    label: `[${key}]`,
    select: (text) =>
      `${text}[${/^(string|number)$/.test(key) ? key : `keyof ${text}`}]`,
  });
  return fields.size ? { kind: "object", fields, rest } : {
    kind: "record",
    keys: readKeys(reader, parent, signatures),
    values: rest,
  };
}

/** Whether a type is a primitive, an array or a class with more added to it. */
function isBranded(
  { compilation: { ts, checker } }: Reader,
  type: Type,
): boolean {
  const { Intersection, Object, NonPrimitive } = ts.TypeFlags;
  const isSpecial = (part: Type): boolean =>
    !(part.flags & (Object | NonPrimitive)) || checker.isArrayType(part) ||
    checker.isTupleType(part);
  const hasBrandKey = checker.getPropertiesOfType(type)
    .some(({ name }) => /^_+brand_*$/i.test(name));
  return hasBrandKey ||
    (type.flags & Intersection) !== 0 && type.types!.some(isSpecial);
}

/** The form of one type that is no union, and no primitive that a node can check. */
export function readObject(reader: Reader, shape: Shape): Form {
  const { ts: { TypeFlags }, checker } = reader.compilation;
  const [type] = shape.members;
  if (type.flags & TypeFlags.NonPrimitive) return { kind: "anyObject" };
  if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) {
    return problem(`the type ${checker.typeToString(type)}`);
  }
  if (checker.isTupleType(type)) return readTuple(reader, shape);
  const item = itemOf(reader.compilation, type);
  if (item) {
    const place = {
      parent: shape,
      label: "[]",
      select: (text: string) => `${text}[number]`,
    };
    return {
      kind: "array",
      item: reader.use(item, place),
    };
  }
  if (isBranded(reader, type)) {
    return problem(`the branded type ${checker.typeToString(type)}`);
  }
  if (type.getCallSignatures().length || type.getConstructSignatures().length) {
    return problem("a function");
  }
  const base = missingBase(reader.compilation, type);
  if (base) return problem(`a type that extends ${base}, which is not found`);
  return readClass(reader, shape) ?? readFields(reader, shape);
}
