import { assertEquals } from "@std/assert";
import * as t from "../../src/builders/mod.ts";
import { mayRun } from "../support/process.ts";

const S = t.string();

Deno.test("fromText finds a header in any letter case", () => {
  const headers = new Headers({ "if-match": "7", "X-COUNT": "2", other: "x" });
  const fields = {
    "If-Match": t.optional(S),
    "x-count": t.number(),
    Absent: t.optional(S),
  };
  const data = { "If-Match": "7", "x-count": 2 };
  assertEquals(t.fromText(t.schema(t.object(fields))).parse(headers), data);
  assertEquals<unknown>(t.fromText(t.schema(t.loose(fields))).parse(headers), {
    ...data,
    other: "x",
  });
  const odd = t.object({ ...fields, "no header": t.optional(S) });
  assertEquals(t.fromText(t.schema(odd)).parse(headers), data);
});

Deno.test({
  name: "fromText reads Deno.env",
  ignore: !mayRun,
  fn() {
    Deno.env.set("TINY_VALIDATOR_PORT", "80");
    const env = t.object({ TINY_VALIDATOR_PORT: t.number() });
    assertEquals(t.fromText(t.schema(env)).parse(Deno.env), {
      TINY_VALIDATOR_PORT: 80,
    });
    assertEquals(
      t.fromText(t.schema(t.loose(env))).parse(Deno.env).PATH,
      Deno.env.get("PATH"),
    );
    Deno.env.delete("TINY_VALIDATOR_PORT");
  },
});

Deno.test("fromText reads a Map as a record, and a Set as a list", () => {
  const form = t.fromText(t.schema(t.object({
    nightly: t.map(S, { amount: t.number() }),
    rooms: t.set(t.number()),
  })));
  assertEquals(
    form.parse(
      new URLSearchParams("nightly[a].amount=1&nightly.b.amount=2&rooms=7"),
    ),
    {
      nightly: new Map([["a", { amount: 1 }], ["b", { amount: 2 }]]),
      rooms: new Set([7]),
    },
  );
});

Deno.test("fromText makes no Set of a list that a step returns", () => {
  const words = t.transform(S, (text) => text.split(" "), t.set(S));
  assertEquals(t.fromText(t.schema(words)).safeParse("a b").success, false);
});

Deno.test("fromText takes what a form library has for an empty input as absent", () => {
  const form = t.fromText(t.schema(t.object({
    n: t.optional(t.number()),
    group: { size: t.withDefault(t.number(), 1), due: t.nullable(t.date()) },
  })));
  assertEquals(
    form.parse({ n: NaN, group: { size: NaN, due: new Date(NaN) } }),
    { group: { size: 1, due: null } },
  );
  const result = t.fromText(t.schema(t.object({ n: t.number() }))).safeParse({
    n: NaN,
  });
  assertEquals(!result.success && result.issues[0].code, "missing_key");
});
