import { MAX_PLACE } from "../limits.ts";
import { isArray, isPlain, isString, type Keyed } from "../values.ts";

/** Tells a node from a bare object, which may have a field named `type`. */
export function isNode(description: unknown): description is Keyed {
  return isString((description as Keyed | undefined)?.type);
}

/** The long form of a description. For any other value, the result has no `type`. */
export function asNode(description: unknown): Keyed {
  if (isNode(description)) return description;
  if (isPlain(description)) return { type: "object", fields: description };
  return isArray(description) ? { type: "tuple", items: description } : {};
}

/** Refuses a description, naming the key that is wrong and the way to its node. */
export function malformed(key: string, at: string): never {
  throw new TypeError(`Invalid ${key} at ${at.slice(0, MAX_PLACE)}`);
}
