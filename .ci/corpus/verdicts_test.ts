// Runs in the folder that `run` makes, beside the descriptions that were written there.
import assert from "node:assert/strict";
import events from "@octokit/webhooks-examples" with { type: "json" };
import { parse } from "acorn";
import Stripe from "stripe";
import { programDescription } from "./estree_description.ts";
import { isProgram } from "./estree_precompiled.ts";
import { geoJSONDescription } from "./geojson_description.ts";
import { webhookEventDescription } from "./github_description.ts";
import { isWebhookEvent } from "./github_precompiled.ts";
import { apiGatewayProxyEventV2Description } from "./lambda_description.ts";
import { chatCompletionCreateParamsDescription } from "./openai_description.ts";
import { documentDescription } from "./openapi_description.ts";
import { packageJsonDescription } from "./package_json_description.ts";
import { knownBlockDescription } from "./slack_description.ts";
import { eventDescription } from "./stripe_description.ts";
import { check, read, readAll, refusals } from "./verdicts.ts";

Deno.test("278 of GitHub's 329 examples fit WebhookEvent", () => {
  const examples = events.flatMap(({ examples }) => examples);
  assert.deepEqual([
    examples.length,
    refusals(webhookEventDescription, examples).length,
  ], [329, 51]);
  assert.equal(examples.filter(isWebhookEvent).length, 278);
});

Deno.test("acorn's trees fit Program", () => {
  const treeOf = (code: string) =>
    parse(code, {
      ecmaVersion: "latest",
      sourceType: "module",
      locations: true,
    });
  const trees = [
    "acorn/dist/acorn.mjs",
    "openai/client.mjs",
    "stripe/esm/Decimal.js",
  ]
    .map((file) => treeOf(read(`node_modules/${file}`)));
  const spoilt = JSON.parse(
    JSON.stringify(treeOf("a + 1")).replace('"+"', '"plus"'),
  );
  check(programDescription, trees, spoilt, "body[0].expression.operator");
  assert.deepEqual([...trees, spoilt].map(isProgram), [
    true,
    true,
    true,
    false,
  ]);
});

Deno.test("Mapbox's fixtures fit GeoJSON", () => {
  const fixtures = readAll("@mapbox/geojson-fixtures/data/*/*.geojson");
  check(
    geoJSONDescription,
    fixtures,
    { type: "Point", coordinates: [[1, 2]] },
    "coordinates[0]",
  );
});

Deno.test("the manifests of these packages fit PackageJson", () => {
  const { dependencies } = JSON.parse(read("package.json"));
  const manifests = Object.keys(dependencies).flatMap((name) =>
    readAll(`${name}/package.json`)
  );
  check(
    packageJsonDescription,
    manifests,
    { dependencies: { a: 1 } },
    "dependencies.a",
  );
});

Deno.test("ReadMe's examples of OpenAPI 3.0 fit Document", () => {
  const documents = readAll("@readme/oas-examples/3.0/json/*.json");
  // One of them has an array without `items` on purpose, which the type forbids.
  const hasBareArray = (document: unknown) =>
    JSON.stringify(document).includes("but no `items` property");
  check(documentDescription, documents.filter((one) => !hasBareArray(one)), {
    ...documents[0],
    info: { title: "" },
  }, "info.version");
  assert.match(
    refusals(documentDescription, documents.filter(hasBareArray)).join("\n"),
    /^paths.*\.items: expected an object, got nothing$/,
  );
});

// These four packages ship no data, so the inputs are our own.

Deno.test("blocks fit KnownBlock", () => {
  const section = { type: "section", text: { type: "mrkdwn", text: "*Hi*" } };
  check(knownBlockDescription, [section, { type: "divider" }], {
    ...section,
    text: { type: "mrkdwn" },
  }, "text.text");
});

Deno.test("requests fit ChatCompletionCreateParams", () => {
  const request = {
    model: "any",
    messages: [{ role: "user", content: [{ type: "text", text: "Hi" }] }],
  };
  check(
    chatCompletionCreateParamsDescription,
    [request, { ...request, stream: true }],
    { ...request, messages: [{ role: "tool", content: "" }] },
    "messages[0].tool_call_id",
  );
});

Deno.test("a request fits APIGatewayProxyEventV2", () => {
  const texts = (...keys: string[]) =>
    Object.fromEntries(keys.map((key) => [key, ""]));
  const event = {
    ...texts("version", "routeKey", "rawPath", "rawQueryString"),
    headers: { host: "a" },
    isBase64Encoded: false,
    requestContext: {
      ...texts(
        "accountId",
        "apiId",
        "domainName",
        "domainPrefix",
        "requestId",
        "routeKey",
        "stage",
        "time",
      ),
      http: texts("method", "path", "protocol", "sourceIp", "userAgent"),
      timeEpoch: 1,
    },
  };
  check(
    apiGatewayProxyEventV2Description,
    [event],
    { ...event, cookies: "a" },
    "cookies",
  );
});

Deno.test("an event fits Stripe.Event, with the stand-in for its decimals", () => {
  const product = (metric_tons_available: unknown) => ({
    id: "evt_1",
    object: "event",
    type: "climate.product.created",
    api_version: null,
    created: 1,
    livemode: false,
    pending_webhooks: 0,
    request: null,
    data: {
      object: {
        id: "p",
        object: "climate.product",
        created: 1,
        current_prices_per_metric_ton: {},
        delivery_year: null,
        livemode: false,
        metric_tons_available,
        name: "",
        suppliers: [],
      },
    },
  });
  check(
    eventDescription,
    [product(Stripe.Decimal.from("1.5"))],
    product(1.5),
    "data.object.metric_tons_available",
  );
});
