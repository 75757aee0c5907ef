// How parsed data is made where it cannot be the input itself.
import type { Keyed } from "../values.ts";
import { holdsUndefined } from "./failure.ts";

/** Sets a key, also one such as `__proto__`, which assigning would not set. */
export function put(copy: Keyed, key: string, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(copy, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else {
    copy[key] = value;
  }
}

/** A plain array. `slice` would run whatever the list has under `slice` or `constructor`. */
export function copyList(list: unknown[]): unknown[] {
  const copy = new Array(list.length);
  for (let i = 0; i < list.length; i++) {
    if (list[i] !== undefined || i in list) copy[i] = list[i];
  }
  return copy;
}

/**
 * A plain object with `fields` under `names`. A field that has become `undefined`
 * is left out, as is a hole in the list. `own` is whether a name may be one of `Object.prototype`.
 */
export function copyFields(
  input: Keyed,
  names: readonly string[],
  fields: unknown[],
  own: boolean,
): Keyed {
  const copy: Keyed = {};
  for (let i = 0; i < names.length; i++) {
    const isAbsent = fields[i] === undefined &&
      !(i in fields && holdsUndefined(input, names[i]));
    if (isAbsent) continue;
    if (own) put(copy, names[i], fields[i]);
    else copy[names[i]] = fields[i];
  }
  return copy;
}

/** Adds the input's keys that are no fields to a copy, with `changes` to their values. */
export function copyOthers(
  copy: Keyed,
  input: Keyed,
  names: readonly string[],
  changes?: Map<string, unknown>,
): Keyed {
  for (const key of Object.keys(input)) {
    if (names.includes(key)) continue;
    if (!changes?.has(key)) put(copy, key, input[key]);
    else if (changes.get(key) !== undefined) put(copy, key, changes.get(key));
  }
  return copy;
}
