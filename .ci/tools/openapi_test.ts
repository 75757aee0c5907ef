// Hands the export to an OpenAPI validator, and to the helpers that refuse `allOf`.
import assert from "node:assert/strict";
import { transformJSONSchema } from "@anthropic-ai/sdk/lib/transform-json-schema";
import SwaggerParser from "@apidevtools/swagger-parser";
import { validated } from "@scope/tiny-validator/http";
import {
  toComponents,
  toJsonSchema,
  toOpenApi,
} from "@scope/tiny-validator/json-schema";
import * as t from "@scope/tiny-validator/nodes";
import { toStrictJsonSchema } from "openai/lib/transform";
import { bookingsApi } from "../../examples/bookings/api.ts";
import { memoryStore } from "../../examples/bookings/store.ts";
import { webhookEventDescription } from "../../examples/github/webhook_event.ts";

const category: object = {
  children: { type: "array", items: { type: "lazy", get: () => category } },
};
const line = t.object({
  count: t.withDefault(t.number(t.safeInteger, t.greaterThan(0)), 1),
  at: t.tuple([t.number(), t.number()]),
  colour: t.nullable(t.literal("red", "green")),
});
const order = {
  lines: t.array(line, t.minLength(1)),
  gift: t.meta(t.nullish(line), { description: "Wrapped", examples: [null] }),
  payment: t.variant("kind", { card: { last4: t.string() }, cash: {} }),
  prices: t.record(t.number()),
  category,
};

function documentWith(openapi: string, schemas: object) {
  const content = {
    "application/json": { schema: { $ref: "#/components/schemas/Order" } },
  };
  const post = {
    requestBody: { content },
    responses: { 200: { description: "Placed", content } },
  };
  return {
    openapi,
    info: { title: "Shop", version: "1" },
    paths: { "/orders": { post } },
    components: { schemas },
  };
}

for (
  const [openapi, target] of [["3.0.3", "openapi-3.0"], [
    "3.1.0",
    undefined,
  ]] as const
) {
  Deno.test(`toComponents' output is valid within a document of OpenAPI ${openapi}`, async () => {
    const schemas = toComponents(
      { Order: order, Line: line, Event: webhookEventDescription },
      { target, reused: "ref", unrepresentable: "ignore" },
    );
    // The parser changes what it is given.
    const validate = (schemas: object) =>
      SwaggerParser.validate(
        structuredClone(documentWith(openapi, schemas)) as never,
      );
    await validate(schemas);
    const { Line: _, ...others } = schemas;
    await assert.rejects(validate(others), /Line/);
  });
}

Deno.test("the document of the bookings example is valid", async () => {
  const show = bookingsApi(memoryStore(), "secret").at(-1)!;
  const read = async () =>
    (await show(new Request("http://localhost/openapi.json"))).json();
  await SwaggerParser.validate(await read());
  const spoilt = await read();
  delete spoilt.paths["/bookings"].post.responses[201].description;
  await assert.rejects(SwaggerParser.validate(spoilt), /description/);
});

Deno.test("toOpenApi's document is valid for recursion, files, records and GitHub's events", async () => {
  const handler = validated({
    method: "PUT",
    path: "/:id",
    query: t.loose({ near: { city: t.string() } }, t.string()),
    json: webhookEventDescription,
    form: { photo: t.instance(File), order },
    responses: { 200: order, 202: webhookEventDescription, 304: null },
  }, () => new Response());
  const info = { title: "Shop", version: "1" };
  await SwaggerParser.validate(
    toOpenApi([handler], { info, reused: "ref" }) as never,
  );
});

Deno.test("OpenAI's and Anthropic's helpers take rules whose bounds overlap", () => {
  const document = toJsonSchema(t.strict(t.object({
    count: t.number(t.safeInteger, t.min(1)),
    name: t.string(t.maxLength(200), t.maxLength(100)),
  })));
  assert.equal(
    Object(toStrictJsonSchema(document).properties).count.minimum,
    1,
  );
  assert.equal(
    Object(transformJSONSchema(document).properties).count.type,
    "integer",
  );
});
