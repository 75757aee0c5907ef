// Turns the text of a `@default` tag into a value of its field's type.
import { temporalRuleOf } from "../../../converters/temporal.ts";
import { toDate } from "../../../converters/to_date.ts";
import { toUrl } from "../../../converters/to_url.ts";
import { quote } from "../../../generate/syntax.ts";
import { isPlain } from "../../../values.ts";
import {
  around,
  call,
  type Code,
  data,
  list,
  literal,
  object,
} from "../../code.ts";
import { readingsOf } from "../read/comments.ts";
import { reachedFrom, type Use, type Value } from "../read/shape.ts";

export function writeValue(value: Value): string {
  return typeof value === "string" ? literal(value) : quote(value)!;
}

function all(parts: (Code | undefined)[]): Code[] | undefined {
  return parts.includes(undefined) ? undefined : parts as Code[];
}

/** The expression that makes an instance of a global class from the text that JSON has for it. */
function writeInstance(text: string, of: string): Code | undefined {
  if (of === "Date" || of === "URL") {
    const isValid = (of === "Date" ? toDate : toUrl)(text) !== text;
    return isValid ? `new ${of}(${literal(text)})` : undefined;
  }
  const rule = temporalRuleOf({ prototype: { [Symbol.toStringTag]: of } });
  return rule?.(text) === true ? `${of}.from(${literal(text)})` : undefined;
}

function writeEntry(entry: unknown, uses: Use[]): Code | undefined {
  const pair = Array.isArray(entry) && entry.length === 2 &&
    all(uses.map((use, i) => writeAs(entry[i], use)));
  return pair ? list(pair) : undefined;
}

/** A JSON value as source text, if it is of the type that is used. */
function writeAs(
  value: unknown,
  use: Use | undefined,
): Code | undefined {
  if (!use) return undefined;
  if (value === null && use.nullable) return "null";
  const { form } = use.shape;
  switch (form.kind) {
    case "primitive":
      if (form.type === "bigint" && Number.isSafeInteger(value)) {
        return `${value}n`;
      }
      return [typeof value, "unknown"].includes(form.type)
        ? data(value)
        : undefined;
    case "literal": {
      const found = form.values.find((one) => one === value);
      return found === undefined ? undefined : writeValue(found);
    }
    case "instance":
      return typeof value === "string" && typeof form.of === "string"
        ? writeInstance(value, form.of)
        : undefined;
    case "collection": {
      const [first, second] = form.contents;
      const given = isPlain(value) && second ? Object.entries(value) : value;
      const items = Array.isArray(given) &&
        all(
          given.map((item) =>
            second ? writeEntry(item, form.contents) : writeAs(item, first)
          ),
        );
      return items ? call(`new ${form.of}`, [list(items)]) : undefined;
    }
    case "union":
      return form.members.map((member) => writeAs(value, member)).find((
        code,
      ) => code);
    case "array": {
      const items = Array.isArray(value) &&
        all(value.map((item) => writeAs(item, form.item)));
      return items ? list(items) : undefined;
    }
    case "tuple": {
      if (!Array.isArray(value) || form.last.length) return undefined;
      const items = value.length >= form.required &&
        all(value.map((item, i) => writeAs(item, form.items[i] ?? form.rest)));
      return items ? list(items) : undefined;
    }
    case "object":
    case "record": {
      if (!isPlain(value)) return undefined;
      const fields = form.kind === "object"
        ? form.fields
        : new Map<string, Use>();
      const rest = form.kind === "object" ? form.rest : form.values;
      const keys = Object.keys(value);
      const parts = all(
        keys.map((key) => writeAs(value[key], fields.get(key) ?? rest)),
      );
      const isWhole = [...fields].every(([key, { optional }]) =>
        optional || keys.includes(key)
      );
      return parts && isWhole
        ? object(keys.map((key, i) => [key, parts[i]]))
        : undefined;
    }
  }
}

/** The source text of what `@default` says, if that is of the type. */
export function defaultFor(
  text: string,
  use: Use,
): Code | undefined {
  const code = readingsOf(text).map((value) => writeAs(value, use)).find((
    one,
  ) => one);
  // Not every instance can be copied, so a function makes each result its own.
  const hasInstance = [...reachedFrom([use])].some(({ form }) =>
    form.kind === "instance" || form.kind === "collection"
  );
  const isPlainData = /^(null|\[\]|\{\})$/.test(`${code}`);
  return code && hasInstance && !isPlainData
    ? around("() => (", code, ")")
    : code;
}
