// deno-fmt-ignore-file -- `@ts-expect-error` needs each case on one line
import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { type Description, type Fields, type Infer, type InferInput, is, schema } from "../../mod.ts";
import * as t from "../../src/builders/mod.ts";
import { right, wrong } from "../support/types.ts";

type Id = string & { readonly brand: "id" };
const isId = (text: string): text is Id => text !== "";

/** Compiles only if `T` is what is inferred, and a schema can be made of it. */
const gives = <T>() => <D extends Description<T>>(description: D, same: IsExact<Infer<D>, T>, sample: T) =>
  assertEquals([same, is<T>(sample, description)], [true, true]);

Deno.test("each builder carries its type", () => {
  gives<string>()(t.string(t.minLength(1), (text) => text.length < 9), true, "a");
  gives<Id>()(t.string(t.minLength(1), isId), true, "a" as Id);
  gives<`#${string}`>()(t.string(t.template("#", String)), true, "#a");
  gives<[number, boolean, bigint, unknown, Date]>()(t.tuple([t.number(t.integer), t.boolean(), t.bigint(t.min(0n)), t.unknown(), t.date()]), true, [1, true, 1n, {}, new Date()]);
  gives<"a" | 1 | true>()(t.literal("a", 1, true), true, 1);
  gives<{ id: number }[]>()(t.array(t.object({ id: t.number() }), t.maxLength(2), t.unique((item) => item.id)), true, []);
  gives<{ a: string; b?: number; c: unknown; d?: unknown; e: string | null }>()(t.object({ a: t.string(), b: t.optional(t.number()), c: t.unknown(), d: t.optional(t.unknown()), e: t.nullable(t.string()) }), true, { a: "", c: 1, e: null });
  gives<Record<string, number>>()(t.record(t.number(), (all) => Object.keys(all).length < 2), true, { a: 1 });
  gives<{ a?: number; b?: number }>()(t.record(t.literal("a", "b"), t.number()), true, { a: 1 });
  gives<string | number[] | null | undefined>()(t.union(t.optional(t.string()), t.nullable(t.array(t.number()))), true, null);
  gives<string | number | boolean>()(t.union(t.union(t.string(), t.number()), t.boolean()), true, 1);
  gives<{ kind: "a"; n: number } | { kind: "b" }>()(t.variant("kind", { a: t.object({ n: t.number() }), b: {} }), true, { kind: "b" });
  gives<URL>()(t.instance(URL, (url) => url.protocol === "a:"), true, new URL("a:b"));
  gives<Id | undefined>()(t.refine(t.optional(t.string()), isId), true, undefined);
  gives<string>()(t.meta(t.refine(t.convert(t.withDefault(t.string(), "a"), t.trim), (text) => text !== ""), { title: "A" }), true, "a");
});

Deno.test("builders mix with bare, handwritten and annotated descriptions", () => {
  type User = { name: string; age?: number };
  const user: Description<User> = { name: t.string(), age: { type: "number", optional: true } };
  const fields: Fields<User> = { name: { type: "string" }, age: t.optional(t.number()) };
  gives<{ a: string } | undefined>()(t.optional({ a: t.string() }), true, undefined);
  gives<[number, string] | null>()(t.nullable([t.number(), { type: "string" }]), true, null);
  gives<{ a?: string[]; b: { c: 1 } }>()(t.object({ a: { type: "array", items: { type: "string" }, optional: true }, b: { c: t.literal(1) } }), true, { b: { c: 1 } });
  gives<{ users: User[]; owner?: User }>()(t.object({ users: t.array(user), owner: t.optional(user) }), true, { users: [] });
  gives<{ name: string }>()(t.pick(user, "name"), true, { name: "" });
  gives<{ name?: string; age?: number }>()(t.partial(fields), true, {});
  assertType<IsExact<Infer<typeof user>, User>>(true);
  assertType<IsExact<Infer<ReturnType<typeof schema<User>>>, User>>(true);
});

Deno.test("an object's builders give the types of TypeScript's own helpers", () => {
  const user = t.object({ id: t.number(), name: t.string(), note: t.optional(t.string()) });
  gives<{ id: number; name: string }>()(t.pick(user, "id", "name"), true, { id: 1, name: "" });
  gives<{ name: string; note?: string }>()(t.omit(user, "id"), true, { name: "" });
  gives<{ id?: number; name?: string; note?: string }>()(t.partial(user), true, {});
  gives<{ id: number; name: string; note: string }>()(t.required(user), true, { id: 1, name: "", note: "" });
  gives<{ id: string; name: string; note?: string; on: boolean }>()(t.extend(user, { id: t.string(), on: t.boolean() }), true, { id: "", name: "", on: true });
  // @ts-expect-error: no such field
  (() => t.pick(user, "nmae"));
});

Deno.test("a builder's result fits a Description when the handwritten node would", () => {
  right<"a" | "b">(t.literal("a"), "a");
  right<"a" | "b" | undefined>(t.optional(t.literal("a")), "a");
  right<{ readonly tags: readonly string[] }>(t.object({ tags: t.array(t.literal("a")) }), { tags: ["a"] });
  right<string[]>(t.tuple([t.string()]), [""]);
  right<string | number>(t.union(t.string()), "");
  right<string>(t.string(isId), "a");
  // @ts-expect-error: another primitive
  wrong<string>(t.number());
  // @ts-expect-error: only a part of the union
  wrong<string | number>(t.string());
  // @ts-expect-error: optional is missing
  wrong<{ a?: string }>(t.object({ a: t.string() }));
  // @ts-expect-error: optional is surplus
  wrong<{ a: string }>(t.object({ a: t.optional(t.string()) }));
  // @ts-expect-error: an optional field is described too
  wrong<{ a: string; b?: number }>(t.object({ a: t.string() }));
  // @ts-expect-error: an extra field
  wrong<{ a: string }>(t.object({ a: t.string(), b: t.number() }));
  // @ts-expect-error: a missing case
  wrong<{ k: "a" } | { k: "b" }>(t.variant("k", { a: {} }));
  // @ts-expect-error: an extra case
  wrong<{ k: "a" } | { k: "b" }>(t.variant("k", { a: {}, b: {}, c: {} }));
  // @ts-expect-error: no predicate
  wrong<Id>(t.string(t.minLength(1)));
  // @ts-expect-error: a literal outside the type
  wrong<"a">(t.literal("a", "b"));
  // @ts-expect-error: the rule is for another type
  t.string(t.integer);
});

Deno.test("a default of the wrong type does not compile", () => {
  right<string[]>(t.withDefault(t.array(t.string()), []), []);
  right<Date>(t.withDefault(t.date(), () => new Date()), new Date());
  // @ts-expect-error: not a number
  t.withDefault(t.number(), "80");
  // @ts-expect-error: outside the list
  t.withDefault(t.literal("a", "b"), "c");
  // @ts-expect-error: a field is missing
  t.withDefault(t.object({ a: t.string() }), {});
});

Deno.test("recursion takes one annotation", () => {
  type Tree = { name: string; parent?: Tree; children: Tree[] };
  const tree: Description<Tree> = t.object({ name: t.string(), parent: t.optional(t.lazy(() => tree)), children: t.array(t.lazy(() => tree)) });
  assertEquals(schema(tree).is({ name: "", children: [{ name: "", children: [] }] }), true);
});

Deno.test("builders serve in a generic function", () => {
  const page = <T>(item: Description<T>): Description<{ items: T[]; total: number }> => t.object({ items: t.array(item), total: t.number() });
  assertEquals(schema(page(t.number())).parse({ items: [1], total: 1 }).items[0].toFixed(), "1");
});

Deno.test("the input's type has what a caller may send", () => {
  const built = schema(t.object({
    role: t.withDefault(t.literal("a", "b"), "a"),
    name: t.convert(t.string(), t.trim),
    rows: t.array(t.object({ at: t.convert(t.date(), t.toDate), n: t.convert(t.number(), (value) => value) })),
  }));
  type Input = NonNullable<typeof built["~standard"]["types"]>["input"];
  assertType<IsExact<Input, { role?: "a" | "b"; name: string; rows: { at: Date | string; n: number }[] }>>(true);
  assertType<IsExact<InferInput<typeof built>, Input>>(true);
  assertType<IsExact<Infer<typeof built>, { role: "a" | "b"; name: string; rows: { at: Date; n: number }[] }>>(true);
  assertEquals(built.parse({ name: " a", rows: [] } satisfies Input), { name: "a", rows: [], role: "a" });
});

const card = t.object({ by: t.literal("card"), last4: t.string() });
const bank = t.object({ by: t.literal("bank"), iban: t.optional(t.string()) });
type Card = { by: "card"; last4: string };
type Bank = { by: "bank"; iban?: string };

Deno.test("the builders of steps, other keys and intersections carry their types", () => {
  const size = t.transform(t.string(), (text) => text.length, t.number());
  const open = t.transform(t.withDefault(t.string(), ""), (text) => text ? [text] : t.refuse("No"));
  gives<number>()(size, true, 1);
  gives<{ a?: number; b: number[] }>()(t.object({ a: t.optional(size), b: t.fallback(t.array(size), []) }), true, { b: [] });
  assertType<IsExact<Infer<typeof open>, string[]>>(true);
  const both = t.object({ size, open, n: t.fallback(t.number(), 1) });
  assertType<IsExact<InferInput<typeof both>, { size: string; open?: string; n?: number }>>(true);
  gives<string | null | undefined>()(t.nullish(t.string()), true, null);
  gives<[string, ...number[]]>()(t.tuple([t.string()], t.number(), (all) => all[0] === ""), true, ["", 1]);
  gives<Card>()(t.strict(card), true, { by: "card", last4: "" });
  gives<string>()(t.withMessage(t.string(), "No"), true, "");
  assertEquals(schema(t.loose(card, t.string())).parse({ by: "card", last4: "", z: "a" }).z.length, 1);
  gives<{ by: "card"; last4: string; n: number }>()(t.intersection(card, { n: t.number() }), true, { by: "card", last4: "", n: 1 });
  gives<Card>()(t.intersection(t.union(card, bank), { by: t.literal("card") }), true, { by: "card", last4: "" });
  // @ts-expect-error: the step is for another type
  t.transform(t.string(), (n: number) => n);
  // @ts-expect-error: so is the fallback
  t.fallback(t.number(), "1");
  // @ts-expect-error: a default is what the node takes, and not what it gives
  t.withDefault(size, 1);
});

Deno.test("members carry their tag, and an object's builders apply to each", () => {
  const pay = t.variant("by", [card, bank]);
  gives<Card | Bank>()(pay, true, { by: "bank" });
  gives<Card | Bank>()(t.variant("by", { card, bank }), true, { by: "bank" });
  gives<{ by: "card" } | Bank>()(t.pick(pay, "by", "iban"), true, { by: "card" });
  gives<{ last4: string } | { iban?: string }>()(t.omit(t.union(card, bank), "by"), true, {});
  gives<{ by: "card"; last4?: string } | Bank>()(t.partial(pay, "last4"), true, { by: "card" });
  gives<Card | { by: "bank"; iban: string }>()(t.required(pay), true, { by: "bank", iban: "" });
  gives<{ by: "card"; last4: string; n: number } | { by: "bank"; iban?: string; n: number }>()(t.extend(pay, { n: t.number() }), true, { by: "bank", n: 1 });
  gives<{ by: "card"; last4?: string }>()(t.partial(card, "last4"), true, { by: "card" });
  // @ts-expect-error: a member has no tag
  (() => t.variant("by", [card, t.object({ n: t.number() })]));
  // @ts-expect-error: no member has that field
  (() => t.pick(pay, "nmae"));
});

Deno.test("a type has no field that the data may lack", () => {
  const keys: ("by" | "last4")[] = ["by"];
  const some = t.pick(card, ...keys);
  assertType<IsExact<Infer<typeof some>, { by?: "card"; last4?: string }>>(true);
  const again = t.required(t.partial(t.object({ n: t.withDefault(t.number(), 1) })));
  assertType<IsExact<InferInput<typeof again>, { n: number }>>(true);
  const built: t.Schema<{ n: number }> = t.schema(again);
  assertEquals(built.safeParse({}).success, false);
});

Deno.test("a handwritten part among builders is still proven", () => {
  // @ts-expect-error: the default is of another type
  (() => t.compile(t.object({ a: t.array({ type: "string", default: 1 }) })));
  // @ts-expect-error: likewise after a spread
  (() => t.schema(t.object({ a: { ...t.string(), default: 1 } })));
  // @ts-expect-error: keys are strings
  (() => t.schema(t.record(t.number(), t.number())));
  // @ts-expect-error: a case is an object
  (() => t.schema(t.variant("by", { a: t.number() })));
  // @ts-expect-error: a type that is given is proven too
  (() => t.schema<{ a: string; b?: number }>(t.object({ a: t.string() })));
  assertEquals(t.schema(t.object({ a: { type: "string", default: "" } })).parse({}), { a: "" });
});

Deno.test("a callback within a rule is typed by its place, whichever form of the builder is used", () => {
  const annotated: Description<{ id: number }> = { id: { type: "number" } };
  const tagged = t.object({ kind: t.literal("a"), id: t.number() });
  const distinct = <T>(item: Description<T>, by: (one: T) => unknown) => t.array(item, t.unique((one) => by(one)));
  const twins = [{ kind: "a", id: 1 }, { kind: "a", id: 1 }];
  const verdicts = [
    is(twins, t.array(annotated, t.unique((one) => one.id))),
    is(twins, t.array(tagged, t.withMessage(t.unique((one) => one.id), "Twice"))),
    is(twins, distinct(annotated, (one) => one.id)),
    is(twins[0], t.refine(tagged, t.withMessage(t.across(["id"], (one) => one.id > 1), "Low"))),
    is(twins[0], t.variant("kind", { a: annotated }, t.withMessage((one) => one.id > 1, "Low"))),
    is(twins[0], t.variant("kind", [tagged], t.withMessage((one) => one.id > 1, "Low"))),
  ];
  assertEquals(verdicts, [false, false, false, false, false, false]);
});

Deno.test("a choice between builders' results has the type of each", () => {
  const user = t.object({ id: t.number() });
  const either = [user, t.optional(user)][Number(true)];
  assertType<IsExact<Infer<typeof either>, { id: number } | undefined>>(true);
  gives<{ id: number } | undefined>()(t.optional(user), true, undefined);
  const holder = t.object({ either, text: [t.string(), t.optional(t.string())][Number(true)] });
  assertType<IsExact<Infer<typeof holder>, { either?: { id: number }; text?: string }>>(true);
  const open = t.loose(either);
  assertType<IsExact<Extract<Infer<typeof open>, undefined>, undefined>>(true);
  const lists = [t.array(user), t.nullable(t.array(user))][Number(true)];
  assertType<IsExact<Infer<typeof lists>, { id: number }[] | null>>(true);
});

Deno.test("a type predicate narrows beside ready-made rules, and a list of rules takes any rule", () => {
  const rules = [t.minLength(1)];
  rules.push((text) => text !== "root");
  gives<string>()(t.string(...rules), true, "a");
  gives<Id>()(t.string(t.uuid, t.maxLength(36), isId), true, crypto.randomUUID() as Id);
  gives<1>()(t.number(t.integer, (n): n is 1 => n === 1), true, 1);
  gives<string>()(t.refine(t.string(), ...rules), true, "a");
});

Deno.test("a generic function can use the type of a description whose bound is a wide union", () => {
  type Cell = string | number[] | null | undefined;
  const show = <D extends Description<Cell>>(_: D, sent: InferInput<D>, data: Infer<D>) => [sent?.toString(), data?.toString()];
  const cell = t.union(t.optional(t.string()), t.nullable(t.array(t.number())));
  assertEquals(show(cell, null, [1, 2]), [undefined, "1,2"]);
});
