import { assert, assertEquals } from "@std/assert";
import { compile, schema } from "../../mod.ts";
import { toJsonSchema } from "../../src/json_schema/mod.ts";
import * as typeScript from "./first/built_check.ts";
import * as javaScript from "./first/built_check.js";
import { orderDescription } from "./first/described.ts";
import { isOrder, orderSchema } from "./first/described_check.ts";

const order = {
  id: "123e4567-e89b-12d3-a456-426614174000",
  sku: "sku-7",
  level: "low",
  payment: { kind: "card", last4: "4242" },
  category: { name: "Tea", children: [{ name: "Green", children: [] }] },
  at: [59.9, 10.7],
  prices: { eur: 3 },
  contact: { mail: "ada@example.com", phone: "1" },
};

for (
  const [name, stored] of Object.entries({
    "description, walked": schema(orderDescription),
    "description, compiled": compile(orderDescription),
    "precompiled schema": orderSchema,
  })
) {
  Deno.test(`a stored ${name} still gives its results`, () => {
    const sent = { ...order, contact: { ...order.contact, fax: "2" }, x: 1 };
    assertEquals<unknown>(stored.parse(sent), { ...order, count: 1 });

    const result = stored.safeParse({ ...order, sku: "tea", count: 0 });
    assert(!result.success);
    assertEquals(result.issues.map(({ path }) => path), [["sku"], ["count"]]);
    const exported = toJsonSchema(stored, { unrepresentable: "ignore" });
    assertEquals(exported.description, "An order of one thing.");
  });
}

Deno.test("a stored guard still gives its verdicts", () => {
  assertEquals(isOrder({ ...order, count: 2 }), true);
  assertEquals(isOrder({ ...order, count: 2, level: "none" }), false);
});

for (const [name, stored] of Object.entries({ typeScript, javaScript })) {
  Deno.test(`a stored module in ${name} still converts`, () => {
    const data = stored.eventSchema.parse({
      title: " Tea ",
      when: "2026-01-02T03:04:05Z",
      notes: { room: " 4 " },
      sizes: { unit: "cm", width: { value: 3, x: 1 } },
    });
    assertEquals<unknown>(data, {
      title: "Tea",
      when: new Date("2026-01-02T03:04:05Z"),
      tags: ["new"],
      notes: { room: "4" },
      sizes: { unit: "cm", width: { value: 3 } },
    });
    assertEquals([data, {}].map(stored.isEvent), [true, false]);
  });
}
