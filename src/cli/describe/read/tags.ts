// The rules that the usual tags of a doc comment ask for.
import { literal } from "../../code.ts";
import type { Sort } from "./members.ts";

export interface Tag {
  name: string;
  text: string;
}

/** A rule of ours. It has an argument if it is to be called, be that an empty one. */
export interface RuleCall {
  name: string;
  argument?: string;
  message?: string;
}

/** For each tag with a number: its rule, and what that is about. */
const LIMITS: Record<string, [rule: string, about: Sort]> = {
  minimum: ["min", "number"],
  maximum: ["max", "number"],
  exclusiveminimum: ["greaterThan", "number"],
  exclusivemaximum: ["lessThan", "number"],
  multipleof: ["multipleOf", "number"],
  minlength: ["minLength", "string"],
  maxlength: ["maxLength", "string"],
  minitems: ["minLength", "array"],
  maxitems: ["maxLength", "array"],
};

const STRING_FORMATS: Record<string, string> = {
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

const INTEGER_BITS: Record<string, bigint> = { int32: 32n, int64: 64n };

/** Tags that are a format by themselves. */
const SHORT_FORMATS: Record<string, string> = {
  integer: "integer",
  int: "integer",
  isint: "integer",
  islong: "int64",
};

/** Tags that ask for a check which there is no rule for, and so get a warning. */
const UNSUPPORTED =
  /^(m(in|ax)(properties|contains|date)|additionalproperties|propertynames|contains|items\..*)$/;

/** The name in lower case, and each way to ask for a format as `format`. */
function normalised({ name, text }: Tag): Tag {
  name = name.toLowerCase().replace(/^tjs-/, "");
  if (Object.hasOwn(SHORT_FORMATS, name)) {
    return { name: "format", text: `${SHORT_FORMATS[name]} ${text}` };
  }
  const asType = /^(as)?type$/.test(name) && /^\{?integer\b\}?/i.exec(text);
  return asType
    ? { name: "format", text: `integer${text.slice(asType[0].length)}` }
    : { name, text };
}

export function isRuleTag(tag: Tag): boolean {
  const { name } = normalised(tag);
  return Object.hasOwn(LIMITS, name) || UNSUPPORTED.test(name) ||
    ["pattern", "format", "uniqueitems"].includes(name);
}

/** Whether `describe` reads a tag of this name under `--tags` or `--meta`. */
export function isKnownTag(name: string): boolean {
  return isRuleTag({ name, text: "integer" }) ||
    /^(default|title|description|example|deprecated)$/.test(name);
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

function forIntegers(format: string, sort: Sort): RuleCall[] | undefined {
  if (sort === "string") {
    return [{ name: "pattern", argument: patternOf("^-?[0-9]+$")! }];
  }
  if (sort !== "number" && sort !== "bigint") return undefined;
  const whole = sort === "number" ? [{ name: "integer" }] : [];
  if (format === "integer") return whole;
  const half = 2n ** (INTEGER_BITS[format] - 1n);
  const write = (limit: bigint): string =>
    sort === "bigint" ? `${limit}n` : `${Number(limit)}`;
  return [
    ...whole,
    { name: "min", argument: write(-half) },
    { name: "max", argument: write(half - 1n) },
  ];
}

function forFormat(format: string, sort: Sort): RuleCall[] | undefined {
  if (format === "integer" || Object.hasOwn(INTEGER_BITS, format)) {
    return forIntegers(format, sort);
  }
  if (sort === "number" && /^(float|double)$/.test(format)) return [];
  return sort === "string" && Object.hasOwn(STRING_FORMATS, format)
    ? [{ name: STRING_FORMATS[format] }]
    : undefined;
}

function forLimit(
  name: string,
  word: string,
  sort: Sort,
): RuleCall[] | undefined {
  if (!Object.hasOwn(LIMITS, name)) return undefined;
  const [rule, about] = LIMITS[name];
  const limit = word ? Number(word) : NaN;
  const isSound = about !== "number"
    ? Number.isInteger(limit) && limit >= 0
    : Number.isFinite(limit) && (rule !== "multipleOf" || limit > 0);
  const isBig = sort === "bigint" && about === "number" &&
    rule !== "multipleOf";
  const isSize = sort === "collection" && about === "array";
  if (!isSound || sort !== about && !isBig && !isSize) return undefined;
  // A number would round the digits of a large bound.
  const argument = isBig && /^-?\d+$/.test(word)
    ? `${BigInt(word)}n`
    : `${limit}`;
  return [{ name: rule, argument }];
}

/** The rules that a tag asks for, unless its text or the sort of value does not suit it. */
export function rulesFor(tag: Tag, sort: Sort): RuleCall[] | undefined {
  const { name, text } = normalised(tag);
  if (name === "pattern") {
    const argument = sort === "string" &&
      patternOf(text.split("\n", 1)[0].trim());
    return argument ? [{ name: "pattern", argument }] : undefined;
  }
  const [paragraph] = text.split(/\n\s*\n/, 1);
  const words = paragraph.trim().split(/\s+/);
  const word = name !== "uniqueitems" || /^(true|false)$/.test(words[0])
    ? words.shift()!
    : "true";
  const unique = word === "true" ? [{ name: "unique", argument: "" }] : [];
  const rules = name === "format"
    ? forFormat(word, sort)
    : name === "uniqueitems"
    ? sort === "array" ? unique : undefined
    : forLimit(name, word, sort);
  const message = words.join(" ").replace(/^[-–—:] /, "");
  return rules?.map((rule) => message ? { ...rule, message } : rule);
}
