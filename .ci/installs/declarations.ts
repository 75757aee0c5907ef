// Exports the result of every builder, converter and rule, so that the compiler has to write
// its type into a declaration. That fails for a type that no entry point names.
import * as t from "@scope/tiny-validator/nodes";

const [text, count] = [t.string(), t.number()];
const user = t.object({ id: count, name: text });
const cat = t.object({ kind: t.literal("cat") });
const users = t.schema(user);

export const results = {
  across: t.across<{ id: number }, "id">(["id"], ({ id }) => id > 0),
  amend: t.amend(user, { name: t.minLength(1) }),
  array: t.array(users),
  asJson: t.asJson(user),
  bigint: t.bigint(),
  boolean: t.boolean(),
  check: t.check(user, ({ name }) => name),
  codec: t.codec(text, count, { decode: Number, encode: String }),
  compile: t.compile(user),
  convert: t.convert(count, t.toNumber),
  date: t.date(),
  each: t.each<string>(t.minLength(1)),
  endsWith: t.endsWith("a"),
  extend: t.extend(users, { cat }),
  fallback: t.fallback(count, 0),
  fieldErrors: t.fieldErrors([]),
  fieldsOf: t.fieldsOf(users),
  fromText: t.fromText(users),
  greaterThan: t.greaterThan(1),
  instance: t.instance(URL),
  intersection: t.intersection(user, cat),
  lazy: t.lazy(() => user),
  lessThan: t.lessThan(1),
  literal: t.literal("a", 1, null),
  loose: t.loose(user),
  map: t.map(text, user),
  max: t.max(1),
  maxLength: t.maxLength(1),
  maxSize: t.maxSize(1),
  mediaType: t.mediaType("image/*"),
  meta: t.meta(user, { title: "User" }),
  min: t.min(1),
  minLength: t.minLength(1),
  multipleOf: t.multipleOf(2),
  nullable: t.nullable(users),
  nullish: t.nullish(user),
  number: count,
  object: user,
  omit: t.omit(user, "id"),
  optional: t.optional(user),
  partial: t.partial(users),
  pattern: t.pattern(/a/),
  pick: t.pick(user, "id"),
  record: t.record(text, user),
  refine: t.refine(text, (value): value is "a" => value === "a"),
  refineAsync: t.refineAsync(users, () => Promise.resolve(true)),
  refuse: t.refuse("No"),
  required: t.required(user),
  schema: users,
  set: t.set(text),
  splitAt: t.splitAt(","),
  startsWith: t.startsWith("a"),
  strict: t.strict(user),
  string: text,
  template: t.template("#", String),
  toTemporal: t.toTemporal({ from: (value: string) => new Date(value) }),
  transform: t.transform(text, (value) => value.length),
  tuple: t.tuple([text], count),
  union: t.union(users, text),
  unique: t.unique(),
  unknown: t.unknown(),
  variant: t.variant("kind", [cat]),
  withDefault: t.withDefault(count, 1),
  withMessage: t.withMessage(user, "No"),
};

/** What is used as it is, without a call. */
export const values = {
  base64: t.base64,
  dateTime: t.dateTime,
  duration: t.duration,
  email: t.email,
  formatIssue: t.formatIssue,
  fromJson: t.fromJson,
  hostname: t.hostname,
  httpUrl: t.httpUrl,
  integer: t.integer,
  ipv4: t.ipv4,
  ipv6: t.ipv6,
  localDateTime: t.localDateTime,
  publicEmail: t.publicEmail,
  safeInteger: t.safeInteger,
  time: t.time,
  toBigInt: t.toBigInt,
  toBoolean: t.toBoolean,
  toBytes: t.toBytes,
  toDate: t.toDate,
  toLineFeeds: t.toLineFeeds,
  toLowerCase: t.toLowerCase,
  toMap: t.toMap,
  toNumber: t.toNumber,
  toSet: t.toSet,
  toUrl: t.toUrl,
  trim: t.trim,
  ulid: t.ulid,
  uri: t.uri,
  url: t.url,
  uuid: t.uuid,
  validDate: t.validDate,
  webUrl: t.webUrl,
};

// A new export is a compile error here until it is in one of the two lists.
export const missing: Record<
  Exclude<
    keyof typeof t,
    keyof typeof results | keyof typeof values | "ValidationError"
  >,
  never
> = {};

export const converted = [
  t.convert(t.bigint(), t.toBigInt),
  t.convert(t.boolean(), t.toBoolean),
  t.convert(t.instance(Uint8Array), t.toBytes),
  t.convert(t.date(), t.toDate),
  t.convert(t.instance(URL), t.toUrl),
  t.convert(t.map(text, count), t.toMap),
  t.convert(t.set(text), t.toSet),
  t.convert(t.array(text), results.splitAt),
  t.convert(user, t.fromJson),
  t.convert(text, t.trim, t.toLowerCase, t.toLineFeeds),
] as const;

// `generic_use.ts` calls these through their declarations.
export const wrap = <T, Input>(data: t.Schema<T, Input>) =>
  t.schema(t.object({ data }));
export const page = <T>(item: t.Description<T>) =>
  t.optional(t.object({ item, first: t.optional(item) }));
