// What a guard says: whether a value is the data that a spec gives.
import {
  allowsEmpty,
  gives,
  givesAnything,
  innerOf,
  isLeafValue,
  isObject,
  isPlain,
  itemsOf,
  type Loose,
  reach,
  type Spec,
} from "./spec.ts";

export interface GuardOptions {
  /** `"ignore"` lets unknown keys pass in a strict object too. */
  unknownKeys?: string;
  /** Asks for the type alone. */
  skipsRules?: boolean;
}

/** What the other sides of an intersection describe: some keys by name, or all keys. */
export interface Beside {
  names: string[];
  all: boolean;
}

export const ALONE: Beside = { names: [], all: false };

export function besideOf(other: Spec, outer: Beside): Beside {
  const objects = [...reach(other, "input"), ...reach(other, "output")]
    .filter(({ kind }) => kind === "object");
  return {
    names: outer.names.concat(
      objects.flatMap(({ fields }) => Object.keys(fields)),
    ),
    all: outer.all || objects.some(({ rest }) => rest),
  };
}

/** The keys that an object or a record leaves to those sides. */
export const leftTo = ({ names }: Beside, { fields, rest, keys }: Spec) =>
  names.filter((key) =>
    !(key in fields) && !(rest && (!keys || is(keys, key)))
  );

/** A record with fields of another side is an object like any other. */
export const isContainer = (spec: Spec, value: unknown, beside: Beside) =>
  spec.isRecord && !leftTo(beside, spec).length
    ? isPlain(value)
    : isObject(value);

/** Whether only the compiler knows what a spec gives, which may be nothing. */
export const isOpen = (spec: Spec) =>
  reach(spec, "output").some(({ kind, to }) => kind === "transform" && !to);

/** Whether the data may be empty, as the checks on the way to the flag see it too. */
export function passesChecks(
  spec: Spec,
  flag: "optional" | "nullable",
): boolean {
  if (spec[flag] || !gives(spec, flag)) return !!spec[flag];
  const inner = innerOf(spec, "output").filter((one) => gives(one, flag));
  const passes = (one: Spec) => passesChecks(one, flag);
  return (spec.kind === "sides" ? inner.every(passes) : inner.some(passes)) &&
    (spec.kind !== "check" ||
      !!spec.predicate(flag === "optional" ? undefined : null));
}

/** Whether one side of an intersection requires the value that the other leaves optional. */
export const requiresValue = (spec: Spec) =>
  !gives(spec, "optional") && !isOpen(spec) &&
  spec.of.some((one: Spec) => gives(one, "optional") && !givesAnything(one));

/** Whether an intersection's record refuses an `undefined` that a field has let pass. */
export const hasBadUndefined = ({ alsoBy = [] }: Spec, data: Loose) =>
  alsoBy.some(([key, values]: Loose) =>
    key in data && data[key] === undefined && !is(values, undefined)
  );

function isObjectOf(
  spec: Spec,
  value: Loose,
  options: GuardOptions,
  beside: Beside,
): boolean {
  // No type tells a plain object from another, if it names the keys.
  const isTypedObject = options.skipsRules && spec.keys && isObject(value);
  if (!isTypedObject && !isContainer(spec, value, beside)) return false;
  if (!options.skipsRules && hasBadUndefined(spec, value)) return false;
  const isExact = options.unknownKeys === "reject" ||
    spec.exact && options.unknownKeys !== "ignore";
  const fieldsPass = Object.entries(spec.fields).every(([key, field]) =>
    key in value
      ? is(field, value[key], options)
      : options.skipsRules
      ? gives(field, "optional") || isOpen(field)
      : passesChecks(field, "optional")
  );
  return fieldsPass && Object.keys(value).every((key) => {
    if (key in spec.fields || leftTo(beside, spec).includes(key)) return true;
    if (!spec.rest) return !isExact || beside.all;
    // No type forbids further keys, and an intersection's other side may describe them.
    if (options.skipsRules && spec.keys && !is(spec.keys, key, options)) {
      return true;
    }
    return (!spec.keys || is(spec.keys, key, options)) &&
      is(spec.rest, value[key], options);
  });
}

function isKind(
  spec: Spec,
  value: Loose,
  options: GuardOptions,
  beside: Beside,
): boolean {
  switch (spec.kind) {
    case "object":
      return isObjectOf(spec, value, options, beside);
    case "list":
      return Array.isArray(value) &&
        !!itemsOf(spec, value.length)?.every((item, i) =>
          is(item, value[i], options)
        );
    case "set":
      return value instanceof Set &&
        [...value].every((item) => is(spec.values, item, options));
    case "map":
      return value instanceof Map &&
        [...value].every(([key, item]) =>
          is(spec.keys, key, options) && is(spec.values, item, options)
        );
    case "sides":
      if (value === undefined && requiresValue(spec)) return false;
      return spec.of.every((side: Spec, i: number) =>
        is(side, value, options, besideOf(spec.of[1 - i], beside))
      );
    case "check":
      return is(spec.of, value, options, beside) &&
        (options.skipsRules || !!spec.predicate(value));
    case "lazy":
    case "union":
    case "fallback":
    case "transform":
      // Only the compiler knows what a transform without `to` gives.
      return spec.kind === "transform" && !spec.to ||
        innerOf(spec, "output").some((one) => is(one, value, options, beside));
    default:
      return isLeafValue(spec, value);
  }
}

export function is(
  spec: Spec,
  value: unknown,
  options: GuardOptions = {},
  beside = ALONE,
): boolean {
  if (allowsEmpty(spec, value, options.skipsRules ? gives : passesChecks)) {
    return true;
  }
  return isKind(spec, value, options, beside) &&
    (options.skipsRules ||
      (spec.rules ?? []).every((rule: Loose) => rule(value) === true));
}
