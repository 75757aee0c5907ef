/** A module with every sort of type that `describe` can check. */
export const KINDS = `
import type { Remote } from "./remote.ts";
export enum Colour { Red = "red", "Light blue" = "blue" }
export const enum Size { S = "s", L = "l" }
enum Hidden { A = "a" }
export enum Level { Low, High }
export class Money { #cents = 0; add() { return this.#cents; } }
export namespace Shop { export interface Item { sku: string } }
interface Page<T> { items: T[]; next?: Page<T> }
interface Private { self?: Private; shared: Shared }
interface Nested extends Array<Nested | number> {}
type Shared = { n: number; m: number };
type Getters<T> = { [K in keyof T as \`get\${Capitalize<K & string>}\`]: T[K] };
type Step = { op: "add" | "sub"; steps: Step[] } | { op: "value"; n: number } | { op: "value"; text: string };
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
export type Maybe = Shop.Item | null;
export type Generic<T> = T[];

export interface All {
  enums: [Colour, Size, Hidden, Level, Colour.Red | 1n];
  classes: [Date, Money, URL, Uint8Array, Map<string, Shared | null>, ReadonlySet<number>];
  generic: Page<Shop.Item>;
  mapped: Getters<Pick<Remote, "id">>;
  conditional: Remote extends { id: infer Id } ? Id[] : never;
  both: { a: string } & { b?: number | null };
  private: Private;
  step: Step | string;
  json: Json;
  list: Nested;
  narrowed: Step & { op: "add" | "sub" };
  texts: [\`#\${string}\`, \`\${number}px\` | "auto", Lowercase<string>, "a" | (string & {})];
  tuples: [[string, number?], [string, ...number[]], []];
  keyed: [Record<number, string>, Record<\`x-\${string}\`, boolean>, { id: number; [key: string]: number }];
  loose: { any: any; unknown?: unknown; object: object; empty?: {} | null; never?: never; void?: void };
  "we\\u2028ird */ \\"key\\"": "\\\\ \${x}";
  __proto__: boolean;
  type: "all";
}
throw new Error("This file must not be run by the command");
`;

/** Source text of a value of \`All\`. */
export const GOOD = `{
  enums: ["blue", "l", "a", 1, 1n],
  classes: [new Date(), new Money(), new URL("a:b"), new Uint8Array(), new Map([["a", null]]), new Set([1])],
  generic: { items: [], next: { items: [{ sku: "" }] } },
  mapped: { getId: 1 },
  conditional: [1],
  both: { a: "", b: null },
  private: { shared: { n: 1, m: 1 }, self: { shared: { n: 1, m: 1 } } },
  step: { op: "sub", steps: [{ op: "value", text: "" }] },
  json: [{ a: null }],
  list: [1, [2]],
  narrowed: { op: "add", steps: [] },
  texts: ["#a", "1.5px", "ab", "other"],
  tuples: [[""], ["", 1, 2], []],
  keyed: [{ 1: "" }, { "x-a": true }, { id: 1, more: 2 }],
  loose: { any: undefined, object: [] },
  "we\\u2028ird */ \\"key\\"": "\\\\ \${x}",
  ["__proto__"]: true,
  type: "all",
}`;

/** For a key of that value, others that are each wrong in one place. */
export const SPOILT: Record<string, string[]> = {
  enums: [
    '["Red", "l", "a", 1, 1n]',
    '["red", "m", "a", 1, 1n]',
    '["red", "l", "b", 1, 1n]',
    '["red", "l", "a", 2, 1n]',
    '["red", "l", "a", 1, "blue"]',
  ],
  classes: [
    "good.classes.with(1, new Date())",
    'good.classes.with(4, new Map([["a", 1]]) as never)',
    'good.classes.with(5, new Set([""]) as never)',
  ],
  generic: ["{ items: [], next: { items: [{}] } }"],
  mapped: ["{ id: 1 }"],
  conditional: ['[""]'],
  both: ['{ a: "", b: "" }'],
  private: ["{ shared: { n: 1, m: 1 }, self: {} }"],
  step: ['{ op: "add", steps: [{ op: "value" }] }', '{ op: "mul", steps: [] }'],
  list: ['[[""]]'],
  narrowed: ['{ op: "value", n: 1 }'],
  json: ["[{ a: undefined }]"],
  texts: [
    '["a", "auto", "a", ""]',
    '["#", "px", "a", ""]',
    '["#", "auto", "A", ""]',
  ],
  tuples: ["[[], [''], []]", "[[''], ['', ''], []]", "[[''], [''], [1]]"],
  keyed: [
    "[{ a: '' }, {}, { id: 1 }]",
    "[{}, { 'x-a': 1 }, { id: 1 }]",
    "[{}, {}, { id: 1, more: '' }]",
  ],
  loose: [
    "{ object: [] }",
    "{ any: 1, object: 1 }",
    "{ any: 1, object: {}, never: 1 }",
  ],
};
