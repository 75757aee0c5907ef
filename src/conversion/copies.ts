import { isPlain, type Keyed, pick } from "../values.ts";

/** A plain copy with every key, and with the fields that are a class's getters. */
export function copyWith(input: Keyed, names: readonly string[]): Keyed {
  return isPlain(input)
    ? { ...input }
    : pick(input, Object.keys(input).concat(names));
}

/** Sets an own key, `__proto__` too. A value of `undefined` takes the key out. */
export function store(copy: Keyed, key: string, value: unknown): void {
  if (value === undefined) delete copy[key];
  else if (key !== "__proto__") copy[key] = value;
  else {
    const open = { writable: true, enumerable: true, configurable: true };
    Object.defineProperty(copy, key, { ...open, value });
  }
}
