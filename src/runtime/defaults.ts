import { isArray, isFunction, isPlain } from "../values.ts";

/** A copy that shares nothing mutable with the original. */
function copyOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (isArray(value)) return value.map(copyOf);
  if (isPlain(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, part]) => [key, copyOf(part)]),
    );
  }
  try {
    const copy = structuredClone(value);
    if (copy.constructor === value.constructor) return copy;
  } catch {
    // Refused below.
  }
  throw new TypeError(
    `Cannot copy a default of the class ${value.constructor?.name}: give a function that makes one`,
  );
}

/** The value that a node's `default` stands for, made anew. */
export function defaultValue(given: unknown): unknown {
  return isFunction(given) ? given() : copyOf(given);
}
