// Hands our schemas to the real packages. Nothing here opens a connection.
import assert from "node:assert/strict";
import { Client } from "@modelcontextprotocol/client";
import { InMemoryTransport, McpServer } from "@modelcontextprotocol/server";
import { withJsonSchema } from "@scope/tiny-validator/json-schema";
import * as t from "@scope/tiny-validator/nodes";
import { generateText, Output, tool } from "ai";
import { MockLanguageModelV4 } from "ai/test";
import { standardResponseFormat } from "openai/helpers/standard-schema";
import { toStrictJsonSchema } from "openai/lib/transform";

const city = t.meta(
  t.string((name) => name !== "Atlantis" || "expected a city that exists"),
  { description: "Where to look" },
);
const days = t.withDefault(t.number(t.integer, t.min(1)), 3);
const forecast = withJsonSchema(t.schema(t.object({ city, days })));

const PROPERTIES = {
  city: { type: "string", description: "Where to look" },
  days: { type: "integer", minimum: 1, default: 3 },
};
const telemetry = { isEnabled: false };

type Answer = Awaited<ReturnType<MockLanguageModelV4["doGenerate"]>>;

const modelThatSays = (...content: Answer["content"]) =>
  new MockLanguageModelV4({
    doGenerate: {
      content,
      finishReason: { unified: "stop", raw: undefined },
      usage: {
        inputTokens: { total: 1, noCache: 1, cacheRead: 0, cacheWrite: 0 },
        outputTokens: { total: 1, text: 1, reasoning: 0 },
      },
      warnings: [],
    },
  });

Deno.test("ai shows a tool's schema to the model, and checks each call", async () => {
  const model = modelThatSays(
    ...["Oslo", "Atlantis"].map((city) => ({
      type: "tool-call" as const,
      toolCallId: city,
      toolName: "weather",
      input: JSON.stringify({ city }),
    })),
  );
  const weather = tool({
    inputSchema: forecast,
    execute: ({ city, days }) => `${city} ${days.toFixed()}`,
  });
  const { toolResults, content } = await generateText({
    model,
    prompt: "?",
    tools: { weather },
    telemetry,
  });

  const [shown] = model.doGenerateCalls[0].tools!;
  assert.deepEqual(
    shown.type === "function" && shown.inputSchema.properties,
    PROPERTIES,
  );
  assert.deepEqual(toolResults.map(({ output }) => output), ["Oslo 3"]);
  assert.match(
    `${content.find((part) => part.type === "tool-error")?.error}`,
    /a city that exists/,
  );
});

Deno.test("ai gives structured output with its default, and refuses by the rule", async () => {
  const ask = (text: string) =>
    generateText({
      model: modelThatSays({ type: "text", text }),
      prompt: "?",
      output: Output.object({ schema: forecast }),
      telemetry,
    });
  const { output } = await ask('{"city":"Oslo"}');
  assert.deepEqual([output.city, output.days.toFixed()], ["Oslo", "3"]);
  await assert.rejects(ask('{"city":"Atlantis"}'), /did not match schema/);
});

Deno.test("an MCP client lists and calls tools, one of which takes a variant", async () => {
  const place = withJsonSchema(
    t.schema(
      t.variant("by", { name: { city, days }, point: { lat: t.number() } }),
    ),
  );
  const echo = (input: object) => ({
    content: [{ type: "text" as const, text: JSON.stringify(input) }],
  });
  const server = new McpServer({ name: "weather", version: "1" });
  server.registerTool("forecast", { inputSchema: forecast }, echo);
  server.registerTool(
    "place",
    { inputSchema: place },
    (input) => echo(input.by === "name" ? [input.days] : [input.lat]),
  );
  const client = new Client({ name: "test", version: "1" });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);

  try {
    const { tools } = await client.listTools();
    assert.deepEqual(tools.map(({ inputSchema }) => inputSchema.type), [
      "object",
      "object",
    ]);
    assert.deepEqual(tools[0].inputSchema.properties, PROPERTIES);
    const call = (city: string) =>
      client.callTool({ name: "place", arguments: { by: "name", city } });
    assert.deepEqual((await call("Oslo")).content, echo([3]).content);
    const refused = await call("Atlantis");
    assert.ok(refused.isError);
    assert.match(JSON.stringify(refused.content), /a city that exists/);
  } finally {
    await client.close();
  }
});

Deno.test("openai takes the manual's recipe for strict mode", () => {
  const answer = withJsonSchema(t.schema(
    t.object({
      city,
      days,
      note: t.nullable(t.string()),
      alert: t.variant("kind", { none: {}, storm: { force: t.number() } }),
    }),
    { unknownKeys: "reject" },
  ));
  const document = answer["~standard"].jsonSchema.output({
    target: "draft-07",
  });

  const strict = toStrictJsonSchema(document);
  assert.deepEqual([strict.required, strict.additionalProperties], [[
    "city",
    "days",
    "note",
    "alert",
  ], false]);
  assert.deepEqual(strict.properties!.city, PROPERTIES.city);

  const format = standardResponseFormat(answer, "answer", { schema: document });
  const text = (city: string) =>
    JSON.stringify({ city, days: 1, note: null, alert: { kind: "none" } });
  assert.equal(format.$parseRaw(text("Oslo")).city, "Oslo");
  assert.throws(() => format.$parseRaw(text("Atlantis")), /a city that exists/);
});
