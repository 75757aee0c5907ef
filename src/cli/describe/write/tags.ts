// Turns the usual tags of a doc comment into rules and a default.
import { isPlain } from "../../../values.ts";
import { type Code, data, list, literal, object } from "../../code.ts";
import { readingsOf } from "../read/comments.ts";
import type { Form, Use, Value } from "../read/shape.ts";

/** A rule of ours, and its argument as source text if it takes one. */
export type RuleCall = [name: string, argument?: string];

/** For each tag with a number: its rule, and what that is about. */
const LIMITS: Record<string, [rule: string, about: string]> = {
  minimum: ["min", "number"],
  maximum: ["max", "number"],
  exclusiveMinimum: ["greaterThan", "number"],
  exclusiveMaximum: ["lessThan", "number"],
  multipleOf: ["multipleOf", "number"],
  minLength: ["minLength", "string"],
  maxLength: ["maxLength", "string"],
  minItems: ["minLength", "array"],
  maxItems: ["maxLength", "array"],
};

const FORMATS: Record<string, string> = {
  "email": "email",
  "idn-email": "publicEmail",
  "uuid": "uuid",
  "date": "date",
  "date-time": "dateTime",
  "ipv4": "ipv4",
  "ipv6": "ipv6",
  "uri": "uri",
  "url": "url",
};

export function isRuleTag(name: string): boolean {
  return Object.hasOwn(LIMITS, name) || name === "pattern" || name === "format";
}

/** What the values of a form are, if rules are about such values. */
function sortOf(form: Form): string | undefined {
  const only = (sorts: (string | undefined)[]): string | undefined =>
    new Set(sorts).size === 1 ? sorts[0] : undefined;
  switch (form.kind) {
    case "primitive":
      return form.type;
    case "literal":
      return only(form.values.map(({ value }) => typeof value));
    case "template":
    case "cased":
      return "string";
    case "array":
    case "tuple":
      return "array";
    case "union":
      return only(form.members.map(({ shape }) => sortOf(shape.form)));
  }
}

function patternOf(text: string): string | undefined {
  const [, source = text, flags] = /^\/(.+)\/([a-z]*)$/.exec(text) ?? [];
  // JSON Schema reads a pattern as under `u`, but many are valid only without it.
  for (const tried of flags === undefined ? ["u", ""] : [flags]) {
    try {
      new RegExp(source, tried);
      return `new RegExp(${
        [source, tried].filter((part) => part).map(literal).join(", ")
      })`;
    } catch {
      // The next flags may serve.
    }
  }
}

/** The rule that a tag asks for, unless its text or the type does not suit it. */
export function ruleFor(
  name: string,
  text: string,
  form: Form,
): RuleCall | undefined {
  const sort = sortOf(form);
  const [word] = text.split(/\s/, 1);
  if (name === "format") {
    return sort === "string" && Object.hasOwn(FORMATS, word)
      ? [FORMATS[word]]
      : undefined;
  }
  if (name === "pattern") {
    const regexp = sort === "string" &&
      patternOf(text.split("\n", 1)[0].trim());
    return regexp ? ["pattern", regexp] : undefined;
  }
  const [rule, about] = LIMITS[name];
  const limit = word ? Number(word) : NaN;
  const isSound = about !== "number"
    ? Number.isInteger(limit) && limit >= 0
    : Number.isFinite(limit) && (rule !== "multipleOf" || limit > 0);
  const suits = sort === about ||
    sort === "bigint" && about === "number" && rule !== "multipleOf";
  return isSound && suits ? [rule, `${limit}`] : undefined;
}

/** Gives the source text of a literal's value, if it has one. */
export type Spell = (value: Value) => string | undefined;

function all(parts: (Code | undefined)[]): Code[] | undefined {
  return parts.includes(undefined) ? undefined : parts as Code[];
}

/** A JSON value as source text, if it is of the type that is used. */
function spellAs(
  value: unknown,
  use: Use | undefined,
  spell: Spell,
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
      const found = form.values.find((one) => one.value === value);
      return found && spell(found);
    }
    case "union":
      return form.members.map((member) => spellAs(value, member, spell)).find((
        code,
      ) => code);
    case "array": {
      const items = Array.isArray(value) &&
        all(value.map((item) => spellAs(item, form.item, spell)));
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
        keys.map((key) => spellAs(value[key], fields.get(key) ?? rest, spell)),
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
  spell: Spell,
): Code | undefined {
  return readingsOf(text).map((value) => spellAs(value, use, spell)).find((
    code,
  ) => code);
}
