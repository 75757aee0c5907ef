// deno-fmt-ignore-file -- `@ts-expect-error` needs each case on one line
import { bool, num, str } from "../support/nodes.ts";
import { right, wrong } from "../support/types.ts";

Deno.test("Description catches a missing, extra or misspelt field", () => {
  type User = { name: string; address: { city: string } };
  right<User>({ name: str, address: { city: str } }, { name: "", address: { city: "" } });
  right<User>({ type: "object", fields: { name: str, address: { city: str } } }, { name: "", address: { city: "" } });
  // @ts-expect-error: missing
  wrong<User>({ name: str });
  // @ts-expect-error: missing below
  wrong<User>({ name: str, address: {} });
  // @ts-expect-error: missing in a node
  wrong<User>({ type: "object", fields: { name: str } });
  // @ts-expect-error: extra
  wrong<User>({ name: str, address: { city: str }, age: num });
  // @ts-expect-error: extra in a node
  wrong<User>({ type: "object", fields: { name: str, address: { city: str }, age: num } });
  // @ts-expect-error: extra, and named like a key of a node
  wrong<User>({ name: str, address: { city: str, key: str } });
  // @ts-expect-error: a flag among bare fields
  wrong<User>({ name: str, address: { city: str }, exact: true });
  // @ts-expect-error: misspelt
  wrong<User>({ name: str, address: { ctiy: str } });
  // @ts-expect-error: a misspelt key of a node
  wrong<string>({ type: "string", vaild: () => true });
  // @ts-expect-error: an optional field is described too
  wrong<{ a?: string }>({});
  // @ts-expect-error: extra in an object with no fields
  wrong<Record<never, never>>({ a: str });
});

Deno.test("Description catches a wrong primitive", () => {
  right<[string, number, boolean, bigint, symbol, null, unknown]>(
    [str, num, bool, { type: "bigint" }, { type: "symbol" }, { type: "null" }, { type: "unknown" }],
    ["", 1, true, 1n, Symbol(), null, {}],
  );
  // @ts-expect-error: not a number
  wrong<{ a: string }>({ a: num });
  // @ts-expect-error: not a string
  wrong<number[]>({ type: "array", items: str });
  // @ts-expect-error: only a part of the union
  wrong<string | number>(str);
  // @ts-expect-error: unknown checks nothing
  wrong<{ a: string }>({ type: "unknown" });
  // @ts-expect-error: nor for a primitive
  wrong<string>({ type: "unknown" });
  // @ts-expect-error: not null
  wrong<string | null>({ type: "null" });
  // @ts-expect-error: the rule is for another type
  wrong<string>({ type: "string", valid: (n: number) => n > 0 });
  // @ts-expect-error: rules are synchronous
  wrong<string>({ type: "string", valid: () => Promise.resolve(true) });
});

Deno.test("Description catches optional and nullable, missing or surplus", () => {
  right<{ a?: string }>({ a: { type: "string", optional: true } }, {});
  right<{ a: string | null }>({ a: { type: "string", nullable: true } }, { a: null });
  right<{ a?: { b: 1 } | null }>({ a: { type: "object", fields: { b: { type: "literal", values: [1] } }, optional: true, nullable: true } }, {});
  right<{ a?: unknown }>({ a: { type: "unknown", optional: true } }, {});
  right<{ a?: null }>({ a: { type: "null", optional: true } }, {});
  right<{ a?: never }>({ a: { type: "literal", values: [], optional: true } }, {});
  right<string>({ type: "string", optional: false, nullable: false }, "");
  // @ts-expect-error: optional is missing
  wrong<{ a?: string }>({ a: str });
  // @ts-expect-error: nullable is missing
  wrong<{ a: string | null }>({ a: str });
  // @ts-expect-error: neither implies the other
  wrong<{ a?: string | null }>({ a: { type: "string", optional: true } });
  // @ts-expect-error: optional is surplus
  wrong<{ a: string }>({ a: { type: "string", optional: true } });
  // @ts-expect-error: nullable is surplus
  wrong<{ a?: string }>({ a: { type: "string", optional: true, nullable: true } });
  // @ts-expect-error: a bare object has no flag
  wrong<{ a?: { b: string } }>({ a: { b: str } });
  // @ts-expect-error: a bare array has no flag
  wrong<string[] | null>([str]);
  // @ts-expect-error: optional is missing on unknown
  wrong<{ a?: unknown }>({ a: { type: "unknown" } });
  // @ts-expect-error: optional is surplus on unknown
  wrong<{ a: unknown }>({ a: { type: "unknown", optional: true } });
});

Deno.test("Description lets a flag stand on a lazy node, its target or both", () => {
  type T = string | null | undefined;
  right<T>({ type: "lazy", get: () => str, optional: true, nullable: true }, null);
  right<T>({ type: "lazy", get: () => ({ type: "string", optional: true, nullable: true }) }, null);
  right<T>({ type: "lazy", get: () => ({ type: "string", optional: true }), nullable: true }, undefined);
  right<T>({ type: "lazy", get: () => ({ type: "string", nullable: true }), optional: true, nullable: true }, null);
  // @ts-expect-error: neither has nullable
  wrong<T>({ type: "lazy", get: () => str, optional: true });
  // @ts-expect-error: surplus on the target
  wrong<string>({ type: "lazy", get: () => ({ type: "string", optional: true }) });
  // @ts-expect-error: the target is of another type
  wrong<string>({ type: "lazy", get: () => num });
});

Deno.test("Description checks a union's members", () => {
  type T = string | number | null;
  right<T>({ type: "union", of: [str, num], nullable: true }, null);
  right<T>({ type: "union", of: [{ type: "string", valid: (s) => s.length > 0 }, { type: "null" }, num] }, null);
  right<boolean | "a" | "b" | 1 | string[]>({ type: "union", of: [bool, { type: "literal", values: ["a", "b", 1] }, { type: "array", items: str }] }, 1);
  right<{ a: string } | { b: number }>({ type: "union", of: [{ a: str }, { b: num }] }, { b: 1 });
  // @ts-expect-error: null is missing
  wrong<T>({ type: "union", of: [str, num] });
  // @ts-expect-error: null is surplus
  wrong<string | number>({ type: "union", of: [str, num, { type: "null" }] });
  // @ts-expect-error: a member outside the type
  wrong<T>({ type: "union", of: [str, num, bool], nullable: true });
  // @ts-expect-error: one member is not the union
  wrong<{ a: string } | { b: number }>({ a: str });
});

Deno.test("Description catches a literal outside the type", () => {
  enum Level { Low, High }
  enum Colour { Red = "red" }
  right<"a" | "b">({ type: "literal", values: ["a", "b"] }, "a");
  right<Level>({ type: "literal", values: [Level.Low, Level.High] }, Level.Low);
  right<Colour>({ type: "literal", values: Object.values(Colour) }, Colour.Red);
  // @ts-expect-error: outside the union
  wrong<"a" | "b">({ type: "literal", values: ["a", "c"] });
  // @ts-expect-error: outside the enum
  wrong<Level>({ type: "literal", values: [7] });
  // @ts-expect-error: not every number is in the enum
  wrong<Level>(num);
  // @ts-expect-error: not every string is in the enum
  wrong<Colour>(str);
  // @ts-expect-error: not every boolean is true
  wrong<true>(bool);
});

Deno.test("Description catches a missing or extra variant case", () => {
  type Pay = { kind: "card"; last4: string } | { kind: "bank" | "wire"; iban: string };
  const bank = { iban: str };
  right<Pay>({ type: "variant", key: "kind", cases: { card: { last4: str }, bank, wire: bank } }, { kind: "wire", iban: "" });
  right<Pay | string>({ type: "union", of: [str, { type: "variant", key: "kind", cases: { card: { last4: str }, bank, wire: bank } }] }, "");
  right<{ type: "a" } | { type: "b"; n: number }>({ type: "variant", key: "type", cases: { a: {}, b: { type: "object", fields: { n: num }, exact: true } } }, { type: "a" });
  // @ts-expect-error: missing
  wrong<Pay>({ type: "variant", key: "kind", cases: { card: { last4: str }, bank } });
  // @ts-expect-error: extra
  wrong<Pay>({ type: "variant", key: "kind", cases: { card: { last4: str }, bank, wire: bank, cash: {} } });
  // @ts-expect-error: another case's fields
  wrong<Pay>({ type: "variant", key: "kind", cases: { card: bank, bank, wire: bank } });
  // @ts-expect-error: a case leaves the tag out
  wrong<Pay>({ type: "variant", key: "kind", cases: { card: { kind: str, last4: str }, bank, wire: bank } });
  // @ts-expect-error: not the tag's key
  wrong<Pay>({ type: "variant", key: "iban", cases: { card: { last4: str }, bank, wire: bank } });
  // @ts-expect-error: tags are strings
  wrong<{ v: 1 } | { v: 2 }>({ type: "variant", key: "v", cases: { 1: {}, 2: {} } });
});

Deno.test("Description catches a tuple of the wrong length", () => {
  right<[string, number]>([str, num], ["", 1]);
  right<readonly [string, number]>({ type: "tuple", items: [str, num] }, ["", 1]);
  right<string[]>([str, str, str], ["", "", ""]);
  // @ts-expect-error: too short
  wrong<[string, number]>([str]);
  // @ts-expect-error: too long
  wrong<[string, number]>([str, num, num]);
  // @ts-expect-error: too short in a node
  wrong<[string, number]>({ type: "tuple", items: [str] });
  // @ts-expect-error: the wrong order
  wrong<[string, number]>([num, str]);
  // @ts-expect-error: an array node does not count
  wrong<[number, number]>({ type: "array", items: num });
  // @ts-expect-error: nor does it ask for a first element
  wrong<[number, ...number[]]>({ type: "array", items: num });
});

Deno.test("Description asks for a type predicate where the type is narrower", () => {
  type Id = string & { readonly brand: "id" };
  type Cents = number & { readonly brand: "cents" };
  const isId = (text: string): text is Id => text !== "";
  right<Id>({ type: "string", valid: isId }, "a" as Id);
  right<Id>({ type: "string", valid: [(text) => text.length < 9, isId] }, "a" as Id);
  right<Cents>({ type: "number", valid: (n): n is Cents => Number.isInteger(n) }, 1 as Cents);
  right<`#${string}`>({ type: "string", valid: (text): text is `#${string}` => text[0] === "#" }, "#a");
  right<"a" | "b">({ type: "string", valid: (text) => text === "a" || text === "b" }, "a");
  right<[number, ...number[]]>({ type: "array", items: num, valid: (list): list is [number, ...number[]] => list.length > 0 }, [1]);
  right<() => void>({ type: "unknown", valid: (value): value is () => void => typeof value === "function" }, () => {});
  // @ts-expect-error: a brand
  wrong<Id>(str);
  // @ts-expect-error: a branded number
  wrong<Cents>(num);
  // @ts-expect-error: a literal union
  wrong<"a" | "b">(str);
  // @ts-expect-error: a template literal
  wrong<`#${string}`>(str);
  // @ts-expect-error: a rule that is no predicate
  wrong<Id>({ type: "string", valid: (text) => text.length > 0 });
  // @ts-expect-error: a list with no predicate
  wrong<Id>({ type: "string", valid: [(text) => text.length > 0] });
  // @ts-expect-error: a predicate for another type
  wrong<"a" | "b">({ type: "string", valid: isId });
  // @ts-expect-error: a branded object
  wrong<{ a: string; [Symbol.species]: true }>({ a: str });
});

Deno.test("Description narrows to no more than a class or a record checks", () => {
  class Secret { #value = 1; name = ""; read() { return this.#value; } }
  right<Date>({ type: "instance", of: Date, valid: (date) => date.getTime() > 0 }, new Date());
  right<[Secret, Uint8Array, URL]>([{ type: "instance", of: Secret }, { type: "instance", of: Uint8Array }, { type: "instance", of: URL }], [new Secret(), new Uint8Array(), new URL("a:b")]);
  right<Map<unknown, unknown>>({ type: "instance", of: Map }, new Map());
  right<Set<string>>({ type: "instance", of: Set, valid: (set): set is Set<string> => [...set].every((item) => typeof item === "string") }, new Set());
  right<Record<string, number>>({ type: "record", values: num }, { a: 1 });
  right<{ id: string; [key: string]: unknown }>({ id: str }, { id: "" });
  right<{ id: string; [key: string]: string }>({ type: "object", fields: { id: str }, exact: true }, { id: "" });
  right<{ name: string; message: string; code?: number }>({ name: str, message: str, code: { ...num, optional: true } }, { name: "", message: "" });
  // @ts-expect-error: another class
  wrong<Date>({ type: "instance", of: RegExp });
  // @ts-expect-error: what a map holds is not checked
  wrong<Map<string, number>>({ type: "instance", of: Map });
  // @ts-expect-error: nor what an array holds
  wrong<string[]>({ type: "instance", of: Array });
  // @ts-expect-error: the wrong values
  wrong<Record<string, number>>({ type: "record", values: str });
  // @ts-expect-error: an object does not look at other keys
  wrong<Record<string, number>>({});
  // @ts-expect-error: nor beside named ones
  wrong<{ id: string; [key: string]: string }>({ id: str });
  // @ts-expect-error: a record does not ask for a named key
  wrong<{ id: string; [key: string]: string }>({ type: "record", values: str });
  // @ts-expect-error: nor for a union of keys
  wrong<Record<"a" | "b", string>>({ type: "record", values: str });
});
