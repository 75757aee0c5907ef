// A list, or an object whose keys are not all fields, is copied before it is checked. So each
// of its values is read once, and the result is of no class.
import { passesEmpty } from "../kinds/empty_values.ts";
import type {
  FieldMap,
  ObjectForm,
  RecordForm,
  SignaturesForm,
} from "../kinds/nodes.ts";
import { put } from "../runtime/copies.ts";
import type { Converter } from "../types/annotations.ts";
import type { RuleResult } from "../types/rule.ts";
import { has, isArray, isObject, isPlain, type Keyed } from "../values.ts";

type OpenForm = ObjectForm | RecordForm | SignaturesForm;

export function copyItems(value: unknown): unknown {
  return isArray(value) ? [...value] : value;
}

/** JSON would have `null` for `undefined` in a list, which is not what was described. */
export function hasNoGap(list: unknown): RuleResult {
  const gap = (list as unknown[]).indexOf(undefined);
  return gap < 0 || { message: "expected JSON, got undefined", path: [gap] };
}

/** The description of the value under a key that is no field, if there is one. */
function restAt(node: OpenForm, key: string): object | undefined {
  if (node.type === "signatures") {
    return node.patterns.find(([test]) => test(key))?.[1] ?? node.others;
  }
  return node.type === "record" ? node.values : node.rest;
}

/** Makes the converter that copies the described keys, less optional ones that are `undefined`. */
export function keysCopier(node: OpenForm): Converter {
  const fields: FieldMap = node.type === "record" ? {} : node.fields;
  const names = Object.keys(fields);
  const isTaken = node.type === "record" ? isPlain : isObject;
  return (value) => {
    if (!isTaken(value)) return value;
    const copy: Keyed = {};
    const keys = Object.keys(value);
    for (const key of names.length ? new Set([...names, ...keys]) : keys) {
      const described = Object.hasOwn(fields, key)
        ? fields[key]
        : restAt(node, key);
      if (!described || !has(value, key)) continue;
      const field = value[key];
      if (field !== undefined || !passesEmpty(described, undefined)) {
        put(copy, key, field);
      }
    }
    return copy;
  };
}
