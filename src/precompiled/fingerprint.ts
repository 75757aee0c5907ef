// A module that takes functions from the user's description finds them by their places. If the
// description had changed since, old code would run new functions and give verdicts of neither.
import { hashOf } from "../hash.ts";
import { isNode } from "../plan/long_form.ts";
import { descriptionOf, findParts } from "../schema/parts.ts";
import { isFunction, type Keyed } from "../values.ts";

/** The keys of a node whose values are written into generated code. */
const WRITTEN_KEYS = [
  "type",
  "optional",
  "nullable",
  "exact",
  "key",
  "required",
  "json",
  "~encodes",
  "items",
  "fields",
  "rest",
  "keys",
  "values",
  "cases",
  "of",
  "from",
  "to",
  "ensures",
  "middle",
  "last",
  "patterns",
  "others",
];

/** Rules and converters count by their number, and by whether they stand in a list. */
function outlineOf(functions: unknown): string {
  return Array.isArray(functions)
    ? `[${functions.map(outlineOf)}]`
    : `${isFunction(functions) && ("~early" in functions ? "early" : "one")}`;
}

/** All that generated code assumes of a node, or of a list or an object of nodes. */
function factsOf(part: object): unknown[] {
  if (!isNode(part)) return Object.entries(part).flat();
  const strategy = part.strategy as Keyed | undefined;
  return [
    ...WRITTEN_KEYS.flatMap((key) =>
      part[key] === undefined ? [] : [key, part[key]]
    ),
    part.type === "lazy" && (part.get as () => unknown)(),
    outlineOf(part.valid),
    outlineOf(part.convert),
    part.default !== undefined,
    strategy && (strategy.key ?? true),
  ];
}

/**
 * A checksum of the structure of a description or a schema. It leaves out all that a module
 * reads from the description when it loads: the rules themselves, classes and defaults.
 */
export function fingerprintOf(source: unknown): string {
  const { unknownKeys, message } = findParts(source)?.options ?? {};
  const numbers = new Map<object, number>();
  function textOf(value: unknown): string {
    if (isFunction(value) || typeof value === "symbol") return typeof value;
    if (typeof value !== "object" || !value) return `${typeof value} ${value}`;
    if (!numbers.has(value)) numbers.set(value, numbers.size);
    return `part ${numbers.get(value)}`;
  }
  const lines = [[unknownKeys, !message, descriptionOf(source)].map(textOf)];
  // The facts of one part name others, which this loop then comes to.
  for (const part of numbers.keys()) lines.push(factsOf(part).map(textOf));
  return hashOf(JSON.stringify(lines));
}

/**
 * Returns `source`, which the user's file exports as `name`.
 *
 * @throws {TypeError} If it no longer has the fingerprint.
 */
export function unchanged<T>(source: T, name: string, fingerprint: string): T {
  if (fingerprintOf(source) === fingerprint) return source;
  throw new TypeError(
    `Cannot load the precompiled ${name}: its description has changed, so run tiny-validator update`,
  );
}
