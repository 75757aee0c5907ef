/** An object with string keys, of which nothing more is known. */
export type Keyed = Record<string, unknown>;

export const isArray: (value: unknown) => value is unknown[] = Array.isArray;

export function isString(value: unknown): value is string {
  return typeof value === "string";
}

export function isFunction(value: unknown): value is () => unknown {
  return typeof value === "function";
}

export function isObject(value: unknown): value is Keyed {
  return typeof value === "object" && value !== null && !isArray(value);
}

/**
 * Whether `value` is an object of no class, from this realm or another. Node's
 * environment is one in all but its prototype.
 */
export function isPlain(value: unknown): value is Keyed {
  return isObject(value) &&
    (!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) ||
      value === (globalThis as { process?: { env?: unknown } }).process?.env);
}

/** Whether `value` is an array or a plain object, and so nothing but its parts. */
export function isArrayOrPlain(value: unknown): value is Keyed {
  return isArray(value) || isPlain(value);
}

export function isJsonPrimitive(value: unknown): boolean {
  return value === null || typeof value === "string" ||
    typeof value === "boolean" || Number.isFinite(value);
}

/** Whether a value can be written as source text, by which `===` finds it again. */
export function hasText(value: unknown): boolean {
  return value === null || value === undefined || Number.isFinite(value) ||
    ["string", "boolean", "bigint"].includes(typeof value);
}

/** Whether a key can stand after a dot. */
export function isIdentifier(text: string): boolean {
  return /^[a-z_$][\w$]*$/i.test(text);
}

/** A class's getters count as fields. What all objects inherit does not. */
export function has(input: Keyed, key: string): boolean {
  return key in Object.prototype ? Object.hasOwn(input, key) : key in input;
}

/**
 * `input[key]`, for use inside `for…in`. Written there directly, it makes V8 15 deoptimise
 * the loop again and again once an object with an integer key comes by.
 */
export const load = (input: Keyed, key: string): unknown => input[key];

/** A plain object with those of `keys` that the input has, `__proto__` too. */
export function pick(input: Keyed, keys: readonly string[]): Keyed {
  return Object.fromEntries(
    keys.filter((key) => has(input, key)).map((key) => [key, input[key]]),
  );
}

/** What a key such as `valid` holds, as a list of its own. */
export function listOf<Item>(given: Item | Item[] | undefined): Item[] {
  given ??= [];
  return isArray(given) ? [...given as Item[]] : [given];
}

/** Adds to the list under `key`. */
export function addTo<Key, Item>(
  lists: Map<Key, Item[]>,
  key: Key,
  item: Item,
): void {
  if (lists.has(key)) lists.get(key)!.push(item);
  else lists.set(key, [item]);
}

/** One character for each byte, so that string methods can search the bytes. */
export function toByteString(bytes: Uint8Array): string {
  const CHUNK = 4096;
  let text = "";
  for (let i = 0; i < bytes.length; i += CHUNK) {
    text += Reflect.apply(
      String.fromCharCode,
      null,
      bytes.subarray(i, i + CHUNK),
    );
  }
  return text;
}
