// A recursive description may give a field as a getter, which must not be called before
// the description exists. These functions copy fields without calling one.
import type { FieldMap } from "./nodes.ts";

/** A function that calls `make` once. On a cycle, each call has to give the same description. */
export function once(make: () => object): () => object {
  let made: object | undefined;
  return () => made ??= make();
}

export function isGetter(fields: object, name: string): boolean {
  return !!Object.getOwnPropertyDescriptor(fields, name)?.get;
}

/** Fields with these names. Each is made at once, unless one of `sources` has a getter for it. */
export function makeFields(
  names: string[],
  sources: FieldMap[],
  make: (name: string) => object,
): FieldMap {
  const fields = {};
  for (const name of new Set(names)) {
    const content = sources.some((source) => isGetter(source, name))
      ? { get: once(() => make(name)) }
      : { value: make(name), writable: true };
    Object.defineProperty(fields, name, {
      ...content,
      enumerable: true,
      configurable: true,
    });
  }
  return fields;
}

export function mapFields(
  fields: FieldMap,
  change: (field: object, name: string) => object,
): FieldMap {
  return makeFields(
    Object.keys(fields),
    [fields],
    (name) => change(fields[name], name),
  );
}

/** As `{ ...first, ...second }`. */
export function joinFields(first: FieldMap, second: FieldMap): FieldMap {
  return makeFields(
    [...Object.keys(first), ...Object.keys(second)],
    [first, second],
    (name) => (Object.hasOwn(second, name) ? second : first)[name],
  );
}

export function filterFields(
  fields: FieldMap,
  isKept: (name: string) => boolean,
): FieldMap {
  const names = Object.keys(fields).filter(isKept);
  return makeFields(names, [fields], (name) => fields[name]);
}

/** The same fields, in which each getter is called only once. */
export function stableFields(fields: FieldMap): FieldMap {
  const hasGetter = Object.keys(Object(fields))
    .some((name) => isGetter(fields, name));
  return hasGetter ? filterFields(fields, () => true) : fields;
}

/** The descriptions among some fields that no getter stands for. */
export function readyFields(fields: FieldMap): object[] {
  return Object.keys(Object(fields)).filter((name) => !isGetter(fields, name))
    .map((name) => fields[name]);
}
