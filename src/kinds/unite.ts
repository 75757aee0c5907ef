// Makes one value of the data that the two sides of an intersection give.
import { addItem, Failure, isFailure } from "../runtime/failure.ts";
import { has, isArray, isObject, isPlain, type Keyed } from "../values.ts";
import { stepTo } from "./map.ts";

function conflict(value: unknown): Failure {
  return new Failure(value, {
    code: "failed_rule",
    message:
      "expected one value from both sides of the intersection, got two different ones",
  });
}

/** Unites the parts under `keys`. `label` gives the step of a key in an issue's path. */
function uniteParts<Key extends string | number>(
  keys: Key[],
  [a, b]: object[],
  label: (key: Key) => string | number = (key) => key,
): unknown[] | Failure {
  const at = (side: object, key: Key): unknown =>
    has(side as Keyed, `${key}`) ? (side as Keyed)[`${key}`] : undefined;
  const parts = keys.map((key) => unite(at(a, key), at(b, key)));
  let failure: Failure | undefined;
  parts.forEach((part, i) => {
    if (isFailure(part)) failure = addItem(failure, a, label(keys[i]), part);
  });
  return failure ?? parts;
}

function uniteObjects(a: Keyed, b: Keyed): unknown {
  const keys = Object.keys({ ...a, ...b });
  const values = uniteParts(keys, [a, b]);
  return isFailure(values)
    ? values
    : Object.fromEntries(keys.map((key, i) => [key, values[i]]));
}

function uniteLists(
  a: unknown[],
  b: unknown[],
  label?: (index: number) => string | number,
): unknown[] | Failure {
  return a.length === b.length
    ? uniteParts([...a.keys()], [a, b], label)
    : conflict(a);
}

/** Both sides have kept the order of the input, so entries are paired by position. */
function uniteMaps(
  a: Map<unknown, unknown>,
  b: Map<unknown, unknown>,
): unknown {
  const keys = uniteLists([...a.keys()], [...b.keys()]);
  if (isFailure(keys)) return conflict(a);
  const values = uniteLists(
    [...a.values()],
    [...b.values()],
    (i) => stepTo(keys[i], i),
  );
  return isFailure(values)
    ? values
    : new Map(keys.map((key, i) => [key, values[i]]));
}

/** Whether two values are the same date, URL or bytes. Other classes may hide their state. */
function areEqualInstances(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  if (a instanceof URL && b instanceof URL) return a.href === b.href;
  return a instanceof Uint8Array && b instanceof Uint8Array &&
    a.length === b.length && a.every((byte, i) => byte === b[i]);
}

/** Whether a value is all in its fields: a plain object, or an instance of the user's class. */
function isRecordLike(value: unknown): value is Keyed {
  return isObject(value) && !(Symbol.toStringTag in value) &&
    !(value instanceof Date);
}

/** All that either value has, or a failure at each place where they differ. */
export function unite(a: unknown, b: unknown): unknown {
  if (a === b || Object.is(a, b) || b === undefined) return a;
  if (a === undefined) return b;
  if (isArray(a) && isArray(b)) return uniteLists(a, b);
  if (a instanceof Map && b instanceof Map) return uniteMaps(a, b);
  if (a instanceof Set && b instanceof Set) {
    const items = uniteLists([...a], [...b]);
    return isFailure(items) ? items : new Set(items);
  }
  if (isRecordLike(a) && isRecordLike(b) && (isPlain(a) || isPlain(b))) {
    return uniteObjects(a, b);
  }
  return areEqualInstances(a, b) ? a : conflict(a);
}
