// A user's program with builders, and with what the two commands have written.
import { fromText } from "@scope/tiny-validator/convert";
import { validated } from "@scope/tiny-validator/http";
import * as t from "@scope/tiny-validator/nodes";
import type { Order } from "./order.js";
import { orderDescription } from "./order_description.js";
import { isOrder, orderSchema } from "./order_precompiled.js";

function expect(actual: unknown, expected: unknown): void {
  const [a, b] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (a !== b) throw new Error(`Expected ${b}, got ${a}`);
}

// Exported, so that the compiler has to write their types into a declaration.
export const user = t.object({
  name: t.convert(t.string(t.minLength(1)), t.trim),
  colour: t.optional(t.string(t.template("#", String))),
  role: t.withDefault(t.literal("admin", "member"), "member"),
  seen: t.optional(t.convert(t.date(), t.toDate)),
  orders: t.array(orderDescription, t.unique((order) => order.note)),
  last: t.nullable(orderDescription),
  login: t.variant("by", {
    key: { id: t.union(t.number(), t.string()) },
    password: {},
  }),
}, t.across(["name", "login"], ({ name, login }) => name !== login.by));
export const contact = t.extend(
  t.required(t.pick(t.object(user.fields), "name", "role")),
  { mail: t.record(t.string()) },
);
export const patch = t.schema(t.partial(t.omit(contact, "mail")));
export const required = t.required(
  t.partial(t.object({ order: orderDescription })),
);
export const page = <T>(item: t.Description<T>) =>
  t.object({ items: t.array(item), first: t.optional(item) });
export const amended = t.amend(orderDescription, { lines: t.minLength(1) });
export const size = t.transform(t.string(), (text) => text || t.refuse("No"));
export const members = t.partial(
  t.variant("by", [t.strict(t.object({ by: t.literal("key"), size }))]),
);
export const joined = t.intersection(t.loose(contact), {
  at: t.fallback(t.tuple([t.string()], t.nullish(t.number())), [""]),
});
export const users = t.compile(user);
export const stock = t.convert(t.map(t.string(), t.set(t.bigint())), t.toMap);
export const unixTime = t.codec(t.number(), t.date(), {
  decode: (seconds) => new Date(seconds * 1000),
  encode: (date) => date.getTime() / 1000,
});
export const sent = t.asJson(t.object({ stock, order: orderDescription }));
export const endpoint = validated(
  {
    method: "PUT",
    path: "/orders/:id",
    params: { id: t.number() },
    json: orderDescription,
    responses: {
      200: { id: t.number(), at: unixTime, order: orderDescription },
    },
  },
  ({ params, json, reply }) =>
    reply(200, { ...params, at: new Date(), order: json }),
);

// @ts-expect-error: the default is of another type
t.withDefault(t.number(), "1");

const ada: t.Infer<typeof user> = users.parse({
  name: " Ada ",
  seen: "2027-02-28",
  orders: [],
  last: null,
  login: { by: "password" },
});
expect([ada.name, ada.role, ada.seen?.getUTCFullYear()], [
  "Ada",
  "member",
  2027,
]);
expect(patch.parse({}), {});
expect(t.compile(members).parse({ size: "s" }).size?.length, 1);

const json: t.Infer<typeof sent> = t.compile(sent).parse({
  stock: new Map([["tea", new Set([1n])]]),
  order: { lines: [] },
});
expect(json.stock.tea, ["1"]);

const order: Order = fromText(orderSchema).parse(
  new URLSearchParams("lines[0].sku=tea"),
);
expect([order, isOrder(order), isOrder({ lines: [{ sku: "", count: 1 }] })], [
  { lines: [{ sku: "tea", count: 1 }] },
  true,
  false,
]);

// On Node, the environment is an object of an odd kind.
const { env } = Reflect.get(globalThis, "process");
if (!("Deno" in globalThis)) {
  const texts = t.record(t.optional(t.string()));
  expect([t.schema(texts).is(env), t.compile(texts).is(env)], [true, true]);
}
console.log("The consumer ran.");
