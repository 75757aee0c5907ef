import type { Type } from "../load/typescript_api.ts";
import { isOptional } from "./intersections.ts";
import type { Reader } from "./reader.ts";
import type { Form, Shape, Use } from "./shape.ts";

function useItem(reader: Reader, parent: Shape, item: Type): Use {
  const isIndexed = reader.compilation.checker
    .getIndexInfosOfType(parent.members[0]).length > 0;
  return reader.use(item, {
    parent,
    label: "[]",
    key: isIndexed ? "number" : undefined,
    select: (text, name) =>
      isIndexed ? `${text}[number]` : `${name("Content")}<${text}>`,
    written: reader.writtenTypes.itemsOf(parent.written),
  });
}

function readTuple(reader: Reader, parent: Shape, type: Type): Form {
  const { ts: { ElementFlags }, checker } = reader.compilation;
  const flags = type.target!.elementFlags!;
  const found = flags.findIndex((flag) => flag & ElementFlags.Rest);
  const restAt = found < 0 ? flags.length : found;
  // An index past the first items gives any of the others.
  const hasEnd = restAt < flags.length - 1;
  const uses = checker.getTypeArguments(type).slice(0, flags.length)
    .map((item, i) =>
      reader.use(item, {
        parent,
        label: `[${i > restAt ? i - flags.length : i}]`,
        key: i < restAt ? { name: `${i}` } : "number",
        select: (text, name) =>
          !hasEnd || i < restAt
            ? `${text}[${i}]`
            : `${name("FromEnd")}<${text}, ${flags.length - i}>`,
        written: reader.writtenTypes.elementsOf(
          parent.written,
          i,
          flags.length,
        ),
      })
    );
  const items = uses.slice(0, restAt);
  return {
    kind: "tuple",
    items,
    required: items.filter((_, i) => flags[i] & ElementFlags.Required).length,
    rest: uses[restAt],
    last: uses.slice(restAt + 1),
  };
}

/** An array, a tuple, or what extends one. `T[] & { 0: T }` has a first item. */
export function readList(reader: Reader, parent: Shape, type: Type): Form {
  const { compilation } = reader;
  const { ts, checker } = compilation;
  if (checker.isTupleType(type)) return readTuple(reader, parent, type);
  const indexed = checker.getIndexInfosOfType(type)
    .find(({ keyType }) => keyType.flags & ts.TypeFlags.Number);
  const item = useItem(
    reader,
    parent,
    indexed?.type ?? checker.getTypeArguments(type)[0],
  );
  const items: Use[] = [];
  for (let i = 0;; i++) {
    const field = checker.getPropertyOfType(type, `${i}`);
    if (!field || isOptional(compilation, field)) break;
    items.push(reader.use(checker.getTypeOfSymbol(field), {
      parent,
      label: `[${i}]`,
      select: (text) => `${text}[${i}]`,
      written: item.shape.written,
    }));
  }
  return items.length
    ? { kind: "tuple", items, required: items.length, rest: item, last: [] }
    : { kind: "array", item };
}
