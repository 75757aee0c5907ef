import { mapOf, setOf, tupleWithEnd } from "@scope/tiny-validator/described";
import * as t from "@scope/tiny-validator/nodes";

const name = t.string(t.minLength(1));
const cents = t.transform(t.number(), (n) => n * 100, t.number(t.integer));
const count = t.convert(t.number(), t.toNumber);
const tree: t.Description<{ kids: unknown[] }> = t.object({
  kids: t.array(t.lazy(() => tree)),
}) as never;

// Modules reach the parts of these by paths through what the builders have made.
export const basket: object = t.partial(t.object({
  price: t.refine(t.convert(cents, t.toNumber), t.min(100)),
  loose: t.intersection(t.loose(t.object({})), t.object({ cents })),
  safe: t.intersection(t.fallback(t.number(), 1), t.unknown()),
  stock: t.refine(mapOf(name, count, "json") as object, (map) => !!map),
  names: setOf(name, "json"),
  route: tupleWithEnd([name], count, [name]),
  span: t.object(
    { from: count, to: count, note: name },
    t.across(["from", "to"], ({ from, to }) => from <= to || "Too early"),
  ),
  version: t.variant("v", [
    t.object({ v: t.literal(1) }),
    t.object({ v: t.literal(2), name }),
  ]),
  filled: t.check(t.schema(t.object({ a: t.optional(name) })), ({ a }) => a),
  sent: t.asJson(t.object({ ids: t.set(t.bigint()) })),
  seconds: t.codec(t.number(), t.date(), {
    decode: (seconds) => new Date(seconds * 1000),
    encode: (date) => date.getTime() / 1000,
  }),
  either: t.union(t.object({ tree, a: count }), t.object({ tree, b: count })),
}));
