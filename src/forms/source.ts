import { put } from "../runtime/copies.ts";
import { addTo, isObject } from "../values.ts";

/** One name and value of a query or a form. */
export type Entry = [name: string, value: unknown];

/** How many fields are read, unless an option says otherwise. */
export const MAX_FIELDS = 10_000;

export function checkMaxFields(maxFields: number): void {
  if (typeof maxFields !== "number" || !(maxFields >= 0)) {
    throw new TypeError("Invalid maxFields: expected 0 or more");
  }
}

/** The names and values of a source, unless it is a single value. */
export function entriesOf(source: unknown): Iterable<Entry> | undefined {
  if (!isObject(source) || source instanceof Blob) return undefined;
  return Symbol.iterator in source
    ? source as Iterable<Entry>
    : Object.entries(source);
}

/** A file input with no file chosen is a blank field, however it was sent. */
function orBlank(value: unknown): unknown {
  const isEmptyInput = typeof value === "object" && value instanceof Blob &&
    value.size === 0 &&
    (value as File).name === "";
  return isEmptyInput ? "" : value;
}

/** An object with a list for each name that is repeated; nothing if it is too large. */
export function collect(
  entries: Iterable<Entry>,
  maxFields: number,
): Record<string, unknown> | undefined {
  const fields: Record<string, unknown> = {};
  let repeated: Map<string, unknown[]> | undefined;
  let count = 0;
  for (const [name, sent] of entries) {
    if (++count > maxFields) return undefined;
    const value = orBlank(sent);
    if (!Object.hasOwn(fields, name)) put(fields, name, value);
    else addTo(repeated ??= new Map(), name, value);
  }
  repeated?.forEach((later, name) =>
    put(fields, name, [fields[name], ...later])
  );
  return fields;
}
