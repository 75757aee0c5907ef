// The steps that make JSON of one value that has passed its check.
import { temporalRuleOf } from "../converters/temporal.ts";
import { inWords, typeOf } from "../issues/words.ts";
import { Refused } from "../kinds/transform.ts";
import { MAX_DEPTH } from "../limits.ts";
import { put } from "../runtime/copies.ts";
import {
  isArray,
  isJsonPrimitive,
  isPlain,
  isString,
  type Keyed,
  toByteString,
} from "../values.ts";
import { dateText } from "./date_text.ts";
import type { TextClass } from "./forms.ts";

export type Step = (value: never) => unknown;

function writeDate(date: Date): unknown {
  return dateText(Date.prototype.getTime.call(date)) ??
    new Refused("expected a valid date in the years 0 to 9999");
}

/** The step that writes an instance as text. It calls no method that a subclass may replace. */
export function textStep(name: TextClass, of: { prototype: object }): Step {
  switch (name) {
    case "date":
      return writeDate;
    case "url":
      return (url: URL) => URL.prototype.toString.call(url);
    case "bytes":
      return (bytes: Uint8Array) => btoa(toByteString(bytes));
    case "temporal": {
      const isReadable = temporalRuleOf(of)!;
      return (value: object) => {
        const text = of.prototype.toString.call(value);
        const outcome = isReadable(text);
        return outcome === true ? text : new Refused(outcome);
      };
    }
  }
}

export function writeBigInt(value: unknown): unknown {
  return typeof value === "bigint" ? `${value}` : value;
}

/** An object would turn any other key into text, and so hide that it is wrong. */
export function mapToObject(map: Map<unknown, unknown>): unknown {
  const object: Keyed = {};
  for (const [key, value] of map) {
    if (!isString(key)) {
      const type = inWords(typeOf(key));
      return new Refused(`invalid key: expected a string, got ${type}`);
    }
    put(object, key, value);
  }
  return object;
}

/** A copy of a value that is all JSON, less its fields that are `undefined`; else a refusal. */
export function copyJson(root: unknown): unknown {
  const path: (string | number)[] = [];
  let refused: Refused | undefined;

  function copyAt(key: string | number, value: unknown): unknown {
    path.push(key);
    const made = refused ?? copy(value);
    path.pop();
    return made;
  }

  function copy(value: unknown): unknown {
    if (isJsonPrimitive(value)) return value;
    if (path.length === MAX_DEPTH) {
      return refused = new Refused(
        `expected at most ${MAX_DEPTH} levels of nesting, got more or a cycle`,
      );
    }
    if (isArray(value)) return Array.from(value, (item, i) => copyAt(i, item));
    if (!isPlain(value)) {
      const message = `expected JSON, got ${inWords(typeOf(value))}`;
      return refused = new Refused({ message, path: [...path] });
    }
    const object: Keyed = {};
    for (const [key, field] of Object.entries(value)) {
      if (field !== undefined) put(object, key, copyAt(key, field));
    }
    return object;
  }

  const made = copy(root);
  return refused ?? made;
}
