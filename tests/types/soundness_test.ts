// deno-fmt-ignore-file -- `@ts-expect-error` needs each case on one line
import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { type Description, type Fields, type Schema, schema } from "../../mod.ts";
import { bool, num, str, unknown } from "../support/nodes.ts";
import { right, wrong } from "../support/types.ts";

/** Hides which form a description has, as a parameter or an import does. */
const given = <T>(description: Description<T>): Description<T> => description;

type A = { a: string };
type More = { a: string; b?: number };
const a = given<A>({ a: str });

Deno.test("Description asks for rest where fields stand beside an index signature", () => {
  type Claims = { exp?: number; [key: string]: unknown };
  type Counts = { total: number; [key: string]: number };
  const exp = { ...num, optional: true } as const;
  right<Claims>({ type: "object", fields: { exp }, rest: unknown }, { other: "" });
  right<Counts>({ type: "object", fields: { total: num }, rest: num }, { total: 1, a: 1 });
  right<{ a?: string; [key: string]: string | undefined }>({ type: "record", values: { ...str, optional: true } }, {});
  right<A>({ type: "object", fields: { a: str }, rest: unknown }, { a: "" });
  // @ts-expect-error: a record lets any exp by
  wrong<Claims>({ type: "record", values: unknown });
  // @ts-expect-error: the wrong rest
  wrong<Counts>({ type: "object", fields: { total: num }, rest: str });
  // @ts-expect-error: no rest
  wrong<Counts>({ type: "object", fields: { total: num } });
});

Deno.test("Description keeps index signatures apart", () => {
  type Two = { [key: `n${string}`]: number; [key: `s${string}`]: string };
  type Narrower = { id: string; [key: string]: unknown; [key: `n${string}`]: number };
  right<{ [key: `a${string}`]: number; [key: `b${string}`]: number }>({ type: "record", values: num }, { a: 1 });
  // @ts-expect-error: a string could stand under a number's key
  wrong<Two>({ type: "record", values: { type: "union", of: [str, num] } });
  // @ts-expect-error: likewise
  wrong<Two>({ type: "object", fields: {}, rest: { type: "union", of: [str, num] } });
  // @ts-expect-error: anything could
  wrong<Narrower>({ id: str });
  // @ts-expect-error: likewise
  wrong<{ [key: string]: string | number; [key: number]: number }>({ type: "record", values: { type: "union", of: [str, num] } });
});

Deno.test("Description takes a record's keys", () => {
  right<Record<number, string>>({ type: "record", keys: { type: "string", valid: (key) => /^\d+$/.test(key) }, values: str }, { 1: "" });
  right<Record<`x-${string}`, number>>({ type: "record", keys: given<`x-${string}`>({ type: "string", valid: (key): key is `x-${string}` => key.startsWith("x-") }), values: num }, { "x-a": 1 });
  right<Partial<Record<"a" | "b", number>>>({ type: "record", keys: { type: "literal", values: ["a", "b"] }, values: num }, { a: 1 });
  // @ts-expect-error: keys are strings
  wrong<Record<number, string>>({ type: "record", keys: num, values: str });
  // @ts-expect-error: a record asks for no key
  wrong<Record<"a" | "b", number>>({ type: "record", keys: { type: "literal", values: ["a", "b"] }, values: num });
  // @ts-expect-error: the fields differ
  wrong<{ a?: string; b?: number }>({ type: "record", keys: { type: "literal", values: ["a", "b"] }, values: { type: "union", of: [str, num] } });
});

Deno.test("Description takes a tuple's optional and further items", () => {
  right<[string, number?]>({ type: "tuple", items: [str, num], required: 1 }, [""]);
  right<[string, number?]>([str, { ...num, optional: true }], ["", 1]);
  right<[string, ...number[]]>({ type: "tuple", items: [str], rest: num }, ["", 1, 2]);
  right<readonly [string, boolean?, ...number[]]>({ type: "tuple", items: [str, bool], required: 1, rest: num }, [""]);
  right<number[]>({ type: "tuple", items: [num, num], required: 1, rest: num }, [1]);
  // @ts-expect-error: the first item must be there
  wrong<[string, number?]>({ type: "tuple", items: [str, num], required: 0 });
  // @ts-expect-error: both must
  wrong<[string, number]>({ type: "tuple", items: [str, num], required: 1 });
  // @ts-expect-error: nor may a list that is not empty be
  wrong<[string, ...string[]]>({ type: "tuple", items: [str], required: 0, rest: str });
  // @ts-expect-error: there are no further items
  wrong<[string]>({ type: "tuple", items: [str], rest: str });
  // @ts-expect-error: the wrong rest
  wrong<[string, ...number[]]>({ type: "tuple", items: [str], rest: str });
  // @ts-expect-error: the last item would go unchecked
  wrong<[...string[], number]>({ type: "tuple", items: [num], rest: num });
});

Deno.test("a Description does not serve for a type with one more optional field", () => {
  type Tagged<T> = ({ kind: "x" } & T) | { kind: "y" };
  const record = given<Record<string, A>>({ type: "record", values: a });
  const union = given<A | string>({ type: "union", of: [a, str] });
  const variant = given<Tagged<A>>({ type: "variant", key: "kind", cases: { x: { a: str }, y: {} } });
  const list = given<A[]>({ type: "array", items: a });
  // deno-lint-ignore no-explicit-any -- the case is about `any`
  const loose = given<Record<string, any>>({ type: "record", values: unknown });
  right<Readonly<Record<string, Readonly<A>>>>(record, {});
  right<Readonly<A> | string>(union, "");
  right<A>(given<More>({ a: str, b: { ...num, optional: true } }), { a: "" });
  // @ts-expect-error: b is not checked
  wrong<Record<string, More>>(record);
  // @ts-expect-error: likewise
  wrong<More | string>(union);
  // @ts-expect-error: likewise
  wrong<Tagged<More>>(variant);
  // @ts-expect-error: likewise
  wrong<More[]>(list);
  // @ts-expect-error: likewise
  wrong<More | string | number>({ type: "union", of: [union, num] });
  // @ts-expect-error: nor are the values
  wrong<Record<string, string>>(loose);
});

Deno.test("Description takes no collection's class for what it should hold", () => {
  class Names { *[Symbol.iterator]() { yield "a"; } }
  right<Iterable<string>>({ type: "instance", of: Names }, new Names());
  right<Iterable<unknown>>({ type: "instance", of: Array }, [1]);
  right<Iterable<number>>({ type: "instance", of: Uint8Array }, new Uint8Array());
  // @ts-expect-error: any array would pass
  wrong<Iterable<string>>({ type: "instance", of: Array });
  // @ts-expect-error: likewise
  wrong<ArrayLike<string>>({ type: "instance", of: Array });
  // @ts-expect-error: any set would
  wrong<Iterable<string>>({ type: "instance", of: Set });
  // @ts-expect-error: any map would
  wrong<Iterable<[string, number]>>({ type: "instance", of: Map });
  // @ts-expect-error: any promise would
  wrong<PromiseLike<string>>({ type: "instance", of: Promise });
});

Deno.test("any Description of a part of a union serves as a member", () => {
  type X = { kind: "x"; n: number };
  type Y = { kind: "y" };
  const text = given<string | number>({ type: "union", of: [str, num] });
  const letter = given<"a">({ type: "literal", values: ["a"] });
  const tagged = given<X | Y>({ type: "variant", key: "kind", cases: { x: { n: num }, y: {} } });
  const orNull = given<A | null>({ type: "object", fields: { a: str }, nullable: true });
  const maybe = given<string | undefined>({ ...str, optional: true });
  right<string | number | boolean>({ type: "union", of: [text, bool] }, true);
  right<"a" | "b" | 1>({ type: "union", of: [letter, { type: "literal", values: ["b", 1] }] }, "a");
  right<X | Y | { kind: "z" } | A>({ type: "union", of: [tagged, a] }, { kind: "y" });
  right<A | number | null>({ type: "union", of: [orNull, num] }, null);
  right<string | number | undefined>({ type: "union", of: [maybe, num] }, undefined);
  right<string | number | A>({ type: "union", of: [{ type: "lazy", get: () => text }, { type: "union", of: [a] }] }, 1);
  // @ts-expect-error: number is no part of the type
  wrong<string | boolean>({ type: "union", of: [text, bool] });
  // @ts-expect-error: nor is null
  wrong<A | number>({ type: "union", of: [orNull, num] });
  // @ts-expect-error: nor is Y
  wrong<X | A>({ type: "union", of: [tagged, a] });
  // @ts-expect-error: nor, further in, a boolean
  wrong<string | number>({ type: "union", of: [{ type: "union", of: [str, bool] }, num] });
  // @ts-expect-error: a misspelt key beside a null member
  wrong<string | null>({ type: "union", of: [{ type: "string", vaild: () => true }, { type: "null" }] });
});

Deno.test("a case may refer to the description of its whole member", () => {
  type X = { kind: "x"; n: number };
  const x = given<X>({ kind: { type: "literal", values: ["x"] }, n: num });
  right<X | { kind: "y" }>({ type: "variant", key: "kind", cases: { x: { type: "lazy", get: () => x }, y: {} } }, { kind: "x", n: 1 });
  // @ts-expect-error: that of another member
  wrong<X | { kind: "y"; s: string }>({ type: "variant", key: "kind", cases: { x: { n: num }, y: { type: "lazy", get: () => x } } });
});

Deno.test("Description takes ordinary types that look special", () => {
  type Failure = { name: string; message: string; stack?: string; cause?: unknown };
  type Checked = A & { readonly __brand: "checked" };
  const mark = Symbol();
  type Marked = A & { [mark]: true };
  const isChecked = (value: A): value is Checked => value.a !== "";
  right<Failure>({ name: str, message: str, stack: { ...str, optional: true }, cause: { ...unknown, optional: true } }, { name: "", message: "" });
  right<Error>({ type: "instance", of: Error }, new Error());
  enum Method { Get = "get" }
  right<{ [K in Method]: string }>({ get: str }, { get: "" });
  right<{ gone?: void }>({ gone: { type: "literal", values: [], optional: true } }, {});
  right<object>({ type: "record", values: unknown }, { a: 1 });
  right<Checked>({ type: "object", fields: { a: str }, valid: isChecked }, { a: "a" } as Checked);
  right<Marked>({ type: "object", fields: { a: str }, valid: (value): value is Marked => value.a === "" }, { a: "" } as Marked);
  right<{ _id: string }>({ type: "object", fields: { _id: str }, valid: (value) => value._id === "" }, { _id: "" });
  type Car = { _id: string; brandName: string; model: string };
  type Several = A & { readonly __brands: { readonly checked: true; readonly saved: true } };
  right<Several>({ type: "object", fields: { a: str }, valid: (value): value is Several => value.a === "" }, { a: "" } as Several);
  // @ts-expect-error: these fields are data, which parsing would drop
  wrong<Car>({ type: "object", fields: { model: str }, valid: (value): value is Car => "_id" in value });
  // @ts-expect-error: so is a tag
  wrong<A & { _tag: "a" }>({ type: "object", fields: { a: str }, valid: (value): value is A & { _tag: "a" } => "_tag" in value });
  // @ts-expect-error: and an object that holds data
  wrong<A & { _links: { self: string } }>({ type: "object", fields: { a: str }, valid: (value): value is A & { _links: { self: string } } => "_links" in value });
  // @ts-expect-error: nothing proves the brand
  wrong<Checked>({ type: "object", fields: { a: str }, valid: (value) => value.a !== "" });
  // @ts-expect-error: the predicate would get an object without its field
  wrong<Checked>({ type: "object", fields: {}, valid: isChecked });
});

Deno.test("T is inferred from Fields", () => {
  const fields: Fields<More> = { a: str, b: { ...num, optional: true } };
  const page = <T>(item: Description<T>): Description<{ items: T[] }> => ({ items: { type: "array", items: item } });
  const [one, many] = [schema(fields), schema(page(fields))];
  assertType<IsExact<typeof one, Schema<More>>>(true);
  assertType<IsExact<typeof many, Schema<{ items: More[] }>>>(true);
  assertEquals(many.parse({ items: [{ a: "" }] }).items[0], one.parse({ a: "" }));
});

Deno.test("Description checks a default against the type", () => {
  right<{ port: number; tags: string[] }>({ port: { ...num, default: 80, meta: { title: "Port" } }, tags: { type: "array", items: str, default: () => [] } }, { port: 1, tags: [] });
  // @ts-expect-error: not a number
  wrong<number>({ type: "number", default: "80" });
  // @ts-expect-error: nor from a function
  wrong<number>({ type: "number", default: () => "80" });
  // @ts-expect-error: outside the union
  wrong<"a" | "b">({ type: "literal", values: ["a", "b"], default: "c" });
});
