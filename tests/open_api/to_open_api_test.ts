import { assertEquals, assertThrows } from "@std/assert";
import * as t from "../../src/builders/mod.ts";
import { validated } from "../../src/http/mod.ts";
import { toOpenApi } from "../../src/json_schema/mod.ts";
import type { Loose } from "../support/reference/spec.ts";

const [S, N] = [t.string(), t.number()];
const info = { title: "Shop", version: "1" };
const ok = () => new Response();
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

/** The document of one endpoint, and its operation. */
function write(options: Loose, more = {}): [Loose, Loose] {
  const handler = validated({ method: "POST", path: "/", ...options }, ok);
  const document = toOpenApi([handler as Loose], { info, ...more });
  return [document, Object.values(document.paths)[0].post];
}

Deno.test("toOpenApi lists the parameters of the path, the headers and the query", () => {
  const [{ paths }, { parameters }] = write({
    path: "/orders/:id",
    params: { id: N },
    headers: {
      "If-Match": t.optional(t.meta(S, { description: "A version" })),
    },
    query: t.union({ tags: t.set(S), size: t.withDefault(N, 9) }, {
      tags: t.set(S),
      near: { city: S },
    }),
  });
  assertEquals(Object.keys(paths), ["/orders/{id}"]);
  assertEquals(
    parameters.map((
      one: Loose,
    ) => [
      one.in,
      one.name,
      one.required,
      one.schema.type,
      one.style ?? one.description,
    ]),
    [
      ["path", "id", true, "number", undefined],
      ["header", "If-Match", false, "string", "A version"],
      ["query", "tags", true, "array", undefined],
      ["query", "size", false, "number", undefined],
      ["query", "near", false, "object", "deepObject"],
    ],
  );
});

Deno.test("toOpenApi shares a component between requests and responses only where they agree", () => {
  const guest = t.object({ name: S });
  const stay = t.object({ at: t.convert(t.date(), t.toDate) });
  const booking = t.object({ guest: t.optional(guest), stay });
  const [{ components: { schemas } }, { requestBody, responses }] = write(
    { json: booking, responses: { 200: t.compile(t.asJson(booking)) } },
    {
      schemas: {
        Booking: booking,
        Guest: guest,
        Stay: stay,
        Unused: t.transform(S, Number),
      },
    },
  );
  assertEquals(Object.keys(schemas).sort(), [
    "Booking",
    "BookingInput",
    "Guest",
    "Problem",
    "Stay",
    "StayInput",
    "Unused",
  ]);
  assertEquals(
    requestBody.content["application/json"].schema,
    ref("BookingInput"),
  );
  assertEquals(
    responses[200].content["application/json"].schema,
    ref("Booking"),
  );
  assertEquals(schemas.Booking.properties, {
    guest: ref("Guest"),
    stay: ref("Stay"),
  });
  assertEquals(schemas.BookingInput.properties, {
    guest: ref("Guest"),
    stay: ref("StayInput"),
  });
});

Deno.test("toOpenApi writes a variant as oneOf, with a component for each tag", () => {
  const card = t.object({ by: t.literal("card") });
  const payment = t.variant("by", [card, { by: t.literal("bank transfer") }]);
  const [{ components }] = write({ json: payment }, {
    schemas: { Payment: payment, Card: card },
  });
  const references = [ref("Card"), ref("PaymentBankTransfer")];
  assertEquals(components.schemas.Payment, {
    oneOf: references,
    discriminator: {
      propertyName: "by",
      mapping: {
        card: references[0].$ref,
        "bank transfer": references[1].$ref,
      },
    },
  });
});

Deno.test("toOpenApi names a recursive part, and keeps a schema's refusal of unknown keys", () => {
  const tree: object = { kids: t.array(t.lazy(() => tree)) };
  const [{ components: { schemas } }] = write({
    json: t.schema(tree as Loose, { unknownKeys: "reject" }),
    responses: { 200: tree },
    openApi: { operationId: "grow" },
  });
  assertEquals(Object.keys(schemas), [
    "GrowPart1",
    "GrowPart1Input",
    "Problem",
  ]);
  assertEquals(schemas.GrowPart1Input.additionalProperties, false);
  assertEquals(
    schemas.GrowPart1Input.properties.kids.items,
    ref("GrowPart1Input"),
  );
});

Deno.test("toOpenApi takes a file only in a multipart form, as binary", () => {
  const [, { requestBody }] = write({
    form: t.optional({ photo: t.instance(File) }),
  });
  assertEquals([requestBody.required, Object.keys(requestBody.content)], [
    false,
    ["multipart/form-data"],
  ]);
  assertEquals(
    requestBody.content["multipart/form-data"].schema.properties.photo.format,
    "binary",
  );
});

Deno.test("toOpenApi lists our refusals beside the described responses, and keeps what is added", () => {
  const securitySchemes = { key: { type: "http", scheme: "bearer" } };
  const [document, operation] = write({
    verify: () => true,
    json: { name: t.string((name) => name !== "root") },
    responses: { 204: null, 422: { why: S } },
    openApi: {
      security: [{ key: [] }],
      responses: { 204: { description: "Done" } },
    },
  }, { servers: [{ url: "/v1" }], components: { securitySchemes } });
  assertEquals(Object.keys(operation.responses), [
    "204",
    "400",
    "401",
    "413",
    "415",
    "422",
    "4XX",
  ]);
  assertEquals(Object.keys(operation.responses[422].content), [
    "application/json",
    "application/problem+json",
  ]);
  assertEquals([operation.responses[204], operation.security], [{
    description: "Done",
  }, [{ key: [] }]]);
  assertEquals([document.servers, document.components.securitySchemes], [[{
    url: "/v1",
  }], securitySchemes]);
});

Deno.test("toOpenApi says what it cannot write", () => {
  const at = (path: string, method = "GET") => validated({ method, path }, ok);
  for (
    const [handlers, words] of [
      [[at("/a"), at("/a")], "two handlers are for GET /a"],
      [[at("/:a"), at("/:b", "PUT")], "/:a and /:b differ only"],
      [[at("/a"), validated({}, ok)], "the handler at index 1"],
      [[at("/a", "PURGE")], "no method PURGE"],
    ] as Loose
  ) assertThrows(() => toOpenApi(handlers, { info }), TypeError, words);
  assertThrows(
    () => toOpenApi([], {} as never),
    TypeError,
    "info needs a title",
  );
  assertThrows(
    () => write({ json: { at: t.date() } }),
    TypeError,
    "POST / json.at. Give it a converter",
  );
});
