// Turns the text of a `@default` tag into a value of its field's type.
import { quote } from "../../../generate/syntax.ts";
import { isPlain } from "../../../values.ts";
import { type Code, data, list, literal, object } from "../../code.ts";
import { readingsOf } from "../read/comments.ts";
import type { Use, Value } from "../read/shape.ts";

export function writeValue(value: Value): string {
  return typeof value === "string" ? literal(value) : quote(value)!;
}

function all(parts: (Code | undefined)[]): Code[] | undefined {
  return parts.includes(undefined) ? undefined : parts as Code[];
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
  return readingsOf(text).map((value) => writeAs(value, use)).find((
    code,
  ) => code);
}
