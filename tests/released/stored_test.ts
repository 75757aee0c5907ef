import { assert, assertEquals } from "@std/assert";
import { compile, type Issue, schema } from "../../mod.ts";
import { toJsonSchema } from "../../src/json_schema/mod.ts";
import * as typeScript from "./first/built_check.ts";
import * as javaScript from "./first/built_check.js";
import { orderDescription } from "./first/described.ts";
import { isOrder, orderSchema } from "./first/described_check.ts";
import * as secondTypeScript from "./second/built_check.ts";
import * as secondJavaScript from "./second/built_check.js";
import * as described from "./second/described.ts";
import * as precompiled from "./second/described_check.ts";
import * as secondCombined from "./second/combined_check.js";
import * as thirdTypeScript from "./third/built_check.ts";
import * as thirdJavaScript from "./third/built_check.js";
import * as thirdCombined from "./third/combined_check.js";
import * as thirdDescribed from "./third/described.ts";
import * as thirdPrecompiled from "./third/described_check.ts";
import * as fourthTypeScript from "./fourth/built_check.ts";
import * as fourthJavaScript from "./fourth/built_check.js";
import * as fourthCombined from "./fourth/combined_check.js";
import * as fourthDescribed from "./fourth/described.ts";
import * as fourthPrecompiled from "./fourth/described_check.ts";
import { signUpSchema } from "./fourth/ready_check.ts";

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

for (
  const [name, stored] of Object.entries({
    typeScript,
    javaScript,
    secondTypeScript,
    secondJavaScript,
    thirdTypeScript,
    thirdJavaScript,
    fourthTypeScript,
    fourthJavaScript,
  })
) {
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

for (
  const [name, stored] of Object.entries({
    secondTypeScript,
    secondJavaScript,
    thirdTypeScript,
    thirdJavaScript,
    fourthTypeScript,
    fourthJavaScript,
  })
) {
  Deno.test(`a stored module in ${name} still runs steps and tries unions`, () => {
    const sent = {
      title: "Tea",
      when: "2026-01-02",
      notes: {},
      sizes: { unit: "cm" },
    };
    const host = { mail: "a", phone: "1" };
    const data = stored.eventSchema.parse({
      ...sent,
      seats: "4",
      mood: 1,
      host,
    });
    assertEquals<unknown>([data.seats, data.mood, data.host], [
      4,
      "calm",
      host,
    ]);
    const result = stored.safeParseEvent({ ...sent, seats: "4.5" });
    assertEquals("issues" in result && result.issues[0].path, ["seats"]);
  });
}

const asJson = {
  id: "7",
  level: "low",
  at: "2026-01-02",
  serial: "12",
  price: { cents: 5 },
  copies: ["ada@example.com"],
  payment: { kind: "cash" },
  category: { name: "Tea", children: [{ name: "Green", children: [] }] },
  stock: { tea: 3 },
  labels: ["new"],
  route: ["from", 1, 2, true],
  headers: { host: "a", "x-count": 1 },
};

for (
  const [name, stored] of Object.entries({
    "description of the second format, walked": schema(
      described.orderDescription,
    ),
    "description of the second format, compiled": compile(
      described.orderDescription,
    ),
    "precompiled schema of the second format": precompiled.orderSchema,
    "description of the third format": compile(thirdDescribed.orderDescription),
    "precompiled schema of the third format": thirdPrecompiled.orderSchema,
    "description of the fourth format": compile(
      fourthDescribed.orderDescription,
    ),
    "precompiled schema of the fourth format": fourthPrecompiled.orderSchema,
  })
) {
  Deno.test(`a stored ${name} still makes data of JSON`, () => {
    const data = stored.parse(asJson);
    assertEquals<unknown>(data, {
      ...asJson,
      count: 1,
      at: new Date("2026-01-02"),
      serial: 12n,
      stock: new Map([["tea", 3]]),
      labels: new Set(["new"]),
    });
    assertEquals([data, asJson].map(stored.is), [true, false]);

    const result = stored.safeParse({
      ...asJson,
      stock: { tea: "3" },
      route: ["from", 1],
      headers: { host: 1 },
      onPaid: 1,
    });
    assert(!result.success);
    assertEquals(result.issues.map(({ path }) => path), [
      ["stock", "tea"],
      ["route", 1],
      ["headers", "host"],
      ["onPaid"],
    ]);
  });
}

Deno.test("a stored description with parts that have no type of their own still checks them", () => {
  const point = { x: 1, y: 2 };
  const inputs = [
    { value: [1], left: { value: [2] } },
    { from: point, to: point },
    { value: [1], left: { value: ["2"] } },
    { from: point, to: {} },
  ];
  assertEquals(inputs.map(schema(described.drawingDescription).is), [
    true,
    true,
    false,
    false,
  ]);
});

Deno.test("a stored union of the third format still prefers the member that converts less", () => {
  const due = { at: "2026-01-02", zone: "CET" };
  for (
    const { parse } of [
      schema(thirdDescribed.orderDescription),
      thirdPrecompiled.orderSchema,
    ]
  ) {
    assertEquals(parse({ ...asJson, due }).due, due);
  }
});

for (
  const [name, stored] of Object.entries({
    secondCombined,
    thirdCombined,
    fourthCombined,
  })
) {
  Deno.test(`a stored module in ${name} still reaches through combined builders`, () => {
    const tree = { kids: [{ kids: [] }] };
    const data = stored.basketSchema.parse({
      price: "2",
      loose: { cents: 3, more: 1 },
      safe: "x",
      stock: { tea: "4" },
      names: ["a"],
      route: ["a", "5", "b"],
      version: { v: 2, name: "a" },
      either: { tree, a: "1", b: "2", z: 0 },
    });
    assertEquals<unknown>(data, {
      price: 200,
      loose: { cents: 300, more: 1 },
      safe: 1,
      stock: new Map([["tea", 4]]),
      names: new Set(["a"]),
      route: ["a", 5, "b"],
      version: { v: 2, name: "a" },
      either: { tree, a: 1, b: 2 },
    });
    assertEquals([data, { names: new Set([""]) }].map(stored.isBasket), [
      true,
      false,
    ]);

    const { issues } = stored.safeParseBasket({
      price: 0.5,
      stock: { "": 1 },
      names: [""],
      route: ["a", "x", "b"],
      span: { from: "10", to: "9", note: "" },
      version: { v: 3 },
    }) as { issues: Issue[] };
    assertEquals(issues.map(({ path }) => path.join(".")), [
      "price",
      "stock.",
      "names.0",
      "route.1",
      "span.note",
      "span",
      "version.v",
    ]);
  });
}

Deno.test("a stored module still reaches through a check, a schema, an encoder and a codec", () => {
  const { parse, safeParse } = thirdCombined.basketSchema;
  assertEquals<unknown>(
    parse({
      filled: { a: "x", z: 0 },
      sent: { ids: new Set([1n]) },
      seconds: 1,
    }),
    { filled: { a: "x" }, sent: { ids: ["1"] }, seconds: new Date(1000) },
  );
  assertEquals(safeParse({ filled: {} }).success, false);
});

Deno.test("a stored module still makes its ready-made rules itself", () => {
  const site = "https://example.com";
  const sent = { mail: " ada@example.com", name: "Ada", sites: [site] };
  assertEquals(signUpSchema.parse(sent), {
    ...sent,
    mail: "ada@example.com",
    age: 18,
  });

  const result = signUpSchema.safeParse({
    mail: "",
    name: "a",
    age: "17",
    sites: [site, site],
  });
  assert(!result.success);
  assertEquals(result.issues.map(({ path }) => path.join(".")), [
    "mail",
    "name",
    "name",
    "age",
    "sites.1",
  ]);
  assertEquals(result.issues[0].message, "No address");
});
