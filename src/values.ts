/** An object with string keys, of which nothing more is known. */
export type Keyed = Record<string, unknown>;

export const isArray: (value: unknown) => value is unknown[] = Array.isArray;

export const isObject = (value: unknown): value is Keyed =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Whether `value` is an object of no class, from this realm or another. */
export const isPlain = (value: unknown): value is Keyed =>
  isObject(value) &&
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);

export const isFunction = (value: unknown): value is () => unknown =>
  typeof value === "function";

/** A class's getters count as fields. What all objects inherit does not. */
export const has = (input: Keyed, key: string): boolean =>
  key in Object.prototype ? Object.hasOwn(input, key) : key in input;
