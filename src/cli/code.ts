// Source text with a layout, for the files that the commands write.
import { isIdentifier } from "../values.ts";

const WIDTH = 80;

/** A piece of text, or a list of pieces that is broken into lines if it is too wide. */
export type Code = string | { open: string; items: Code[]; close: string };

/** A string literal. The two line separators are escaped too, as comments end there. */
export function literal(text: string): string {
  return JSON.stringify(text).replace(
    /[\u2028\u2029]/g,
    (separator) => `\\u${separator.charCodeAt(0).toString(16)}`,
  );
}

/** Whether a text could name a variable, in any script. */
export function isName(text: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text);
}

/** An identifier made of some words, each starting with a capital. */
export function pascalCase(text: string): string {
  return text.split(/(?:\P{ID_Continue}|_)+/u)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

/** `Order` gives `order`, and `APIEvent` gives `apiEvent`. */
export function lowerFirstWord(name: string): string {
  return name.replace(/^[A-Z]+(?![a-z])|^./u, (start) => start.toLowerCase());
}

export function around(before: string, code: Code, after = ""): Code {
  return typeof code === "string"
    ? before + code + after
    : { ...code, open: before + code.open, close: code.close + after };
}

export function list(items: Code[]): Code {
  return { open: "[", items, close: "]" };
}

export function call(name: string, items: Code[]): Code {
  return { open: `${name}(`, items, close: ")" };
}

/** An object literal, without the entries that have no value. Other code is a spread. */
export function object(
  entries: (Code | [key: string, value: Code | undefined])[],
): Code {
  const items = entries.flatMap((entry) => {
    if (!Array.isArray(entry)) return [entry];
    const [key, value] = entry;
    // Written in any other way, this key would set the literal's prototype.
    const name = key === "__proto__"
      ? '["__proto__"]'
      : isIdentifier(key)
      ? key
      : literal(key);
    return value === undefined ? [] : [around(`${name}: `, value)];
  });
  return items.length ? { open: "{", items, close: "}" } : "{}";
}

/** A JSON value. */
export function data(value: unknown): Code {
  if (Array.isArray(value)) return list(value.map(data));
  if (typeof value === "string") return literal(value);
  if (typeof value !== "object" || value === null) return String(value);
  return object(
    Object.entries(value).filter(([, part]) => part !== undefined)
      .map(([key, part]) => [key, data(part)]),
  );
}

/** The code on one line, if that is no longer than `width`. */
function onOneLine(code: Code, width: number): string | undefined {
  if (typeof code === "string") return code.length <= width ? code : undefined;
  const space = code.open.endsWith("{") ? " " : "";
  const items = [];
  width -= code.open.length + code.close.length + 2 * space.length -
    ", ".length;
  for (const item of code.items) {
    const text = width > 0 ? onOneLine(item, width - ", ".length) : undefined;
    if (text === undefined) return undefined;
    items.push(text);
    width -= text.length + ", ".length;
  }
  return code.open + space + items.join(", ") + space + code.close;
}

export function layOut(code: Code, indent = ""): string {
  if (typeof code === "string") return code;
  const line = onOneLine(code, WIDTH - indent.length - ",".length);
  if (line !== undefined) return line;
  const inner = indent + "  ";
  const lines = code.items.map((item) => `${inner}${layOut(item, inner)},\n`);
  return `${code.open}\n${lines.join("")}${indent}${code.close}`;
}
