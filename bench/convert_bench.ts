// Parsing that fills in defaults, trims and makes dates. Ours takes only RFC 3339;
// the peers get their quickest way, which takes whatever `new Date` does.
import * as v from "valibot";
import * as z from "zod";
import * as t from "../src/builders/mod.ts";
import { compare, sink } from "./suite.ts";
import { workload } from "./workloads/workload.ts";
import { type Random, times } from "./workloads/random.ts";
import { makeTime } from "./workloads/records.ts";

const ROLES = ["admin", "member"] as const;

const ours = t.object({
  name: t.convert(t.string(), t.trim),
  role: t.withDefault(t.literal(...ROLES), "member"),
  tags: t.withDefault(t.array(t.string()), []),
  seen: t.convert(t.date(), t.toDate),
  visits: t.number(),
});
const zod = z.object({
  name: z.string().trim(),
  role: z.enum(ROLES).default("member"),
  tags: z.array(z.string()).default([]),
  seen: z.coerce.date(),
  visits: z.number(),
});
const valibot = v.object({
  name: v.pipe(v.string(), v.trim()),
  role: v.optional(v.picklist(ROLES), "member"),
  tags: v.optional(v.array(v.string()), () => []),
  seen: v.pipe(v.string(), v.toDate()),
  visits: v.number(),
});

const makeUser = (random: Random) => ({
  name: random.pick(["", " "]) + random.word(),
  role: random.maybe(random.pick(ROLES)),
  tags: random.maybe([random.word()]),
  seen: makeTime(random),
  visits: random.below(100),
});

await compare({
  ours(description) {
    const { safeParse } = t.compile(description);
    return (input) => (sink.result = safeParse(input)).success;
  },
  Zod(description) {
    const schema = z.compile(description === ours ? zod : z.array(zod));
    return (input) => (sink.result = schema.safeParse(input)).success;
  },
  Valibot(description) {
    const schema = description === ours ? valibot : v.array(valibot);
    return (input) => (sink.result = v.safeParse(schema, input)).success;
  },
}, [
  workload("one user", ours, 64, makeUser),
  workload(
    "1,000 users",
    t.array(ours),
    4,
    (random) => times(1000, () => makeUser(random)),
  ),
]);
