// One call of each builder, in our words and in Zod's, on parts that are three objects deep.

/** What the calls build on. `x` is the library. */
export const prelude = (x: string): string =>
  `const a = ${x}.object({ id: ${x}.string(), n: ${x}.optional(${x}.number()) });
const b = ${x}.object({ a, tags: ${x}.array(${x}.string()) });
const c = ${x}.object({ b, list: ${x}.array(b), name: ${x}.string() });
const cat = ${x}.object({ kind: ${x}.literal("cat"), c });
const dog = ${x}.object({ kind: ${x}.literal("dog"), b });
declare function rule<T>(): (value: T) => boolean;
declare function listRule<T>(): (list: T[]) => boolean;
declare function same<T>(): (value: T) => T;
declare const value: ${x === "t" ? "t.Infer" : "z.infer"}<typeof c>;
`;

// deno-fmt-ignore
export const CALLS: [ours: string, zod: string][] = [
  ["t.refine(t.array(c), rule())", "z.array(c).refine(rule())"],
  ["t.refine(t.array(c), listRule())", "z.array(c).refine(listRule())"],
  ["t.refine(c, rule())", "c.refine(rule())"],
  ['t.refine(c, (one) => one.name !== "")', 'c.refine((one) => one.name !== "")'],
  ["t.check(t.array(c), rule())", "z.array(c).refine(rule())"],
  ["t.check(c, (one) => one.name)", "c.refine((one) => one.name)"],
  ["t.array(c)", "z.array(c)"],
  ["t.array(c, listRule())", "z.array(c).refine(listRule())"],
  ["t.array(c, t.unique((one) => one.name))", "z.array(c).refine((all) => all.some((one) => one.name))"],
  ["t.object({ c }, rule())", "z.object({ c }).refine(rule())"],
  ['t.object({ c }, t.across(["c"], (one) => !!one.c))', "z.object({ c }).refine((one) => !!one.c)"],
  ["t.tuple([c, b], rule())", "z.tuple([c, b]).refine(rule())"],
  ["t.record(c, rule())", "z.record(z.string(), c).refine(rule())"],
  ["t.record(t.string(), c)", "z.record(z.string(), c)"],
  ["t.set(c, rule())", "z.set(c).refine(rule())"],
  ["t.map(t.string(), c, rule())", "z.map(z.string(), c).refine(rule())"],
  ["t.string(rule())", "z.string().refine(rule())"],
  ["t.union(c, b)", "z.union([c, b])"],
  ['t.variant("kind", [cat, dog], rule())', 'z.discriminatedUnion("kind", [cat, dog]).refine(rule())'],
  ["t.intersection(c, b)", "z.intersection(c, b)"],
  ["t.lazy(() => c)", "z.lazy(() => c)"],
  ["t.optional(c)", "c.optional()"],
  ["t.nullish(c)", "c.nullish()"],
  ["t.withDefault(c, () => value)", "c.default(() => value)"],
  ["t.fallback(c, () => value)", "c.catch(() => value)"],
  ["t.convert(c, same())", "z.preprocess(same(), c)"],
  ["t.transform(c, same())", "c.transform(same())"],
  ["t.transform(c, (one) => one.b, b)", "c.transform((one) => one.b).pipe(b)"],
  ["t.codec(c, c, { decode: same(), encode: same() })", "z.codec(c, c, { decode: same(), encode: same() })"],
  ['t.meta(c, { title: "C" })', 'c.meta({ title: "C" })'],
  ['t.withMessage(c, "No")', 'z.object(c.shape, "No")'],
  ["t.extend(c, { a })", "c.extend({ a })"],
  ['t.pick(c, "b")', "c.pick({ b: true })"],
  ['t.omit(c, "b")', "c.omit({ b: true })"],
  ["t.partial(c)", "c.partial()"],
  ["t.required(c)", "c.required()"],
  ["t.strict(c)", "c.strict()"],
  ["t.loose(c)", "c.loose()"],
  ["t.compile(c)", "z.compile(c)"],
  ["t.compile(t.object({ c: t.compile(c) }))", "z.compile(z.object({ c: z.compile(c) }))"],
];
