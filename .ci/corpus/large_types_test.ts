import assert from "node:assert/strict";
import fs from "node:fs";
import { layers, namedFlavor } from "@protomaps/basemaps";
import { schema } from "@scope/tiny-validator";
import { createStackParser, Scope } from "@sentry/core";
import { ServerRuntimeClient } from "@sentry/core/server";
import { bundleDescription } from "./fhir_description.ts";
import { generateContentParametersDescription } from "./genai_description.ts";
import { styleSpecificationDescription } from "./maplibre_description.ts";
import { isStyleSpecification } from "./maplibre_precompiled.ts";
import { componentsDescription } from "./octokit_description.ts";
import { recipeDescription } from "./recipe_description.ts";
import { eventDescription } from "./sentry_description.ts";
import { topLevelSpecDescription } from "./vega_lite_description.ts";
import { check, read, readAll, refusals } from "./verdicts.ts";

type Keyed = Record<string, unknown>;

const PUBLIC_DATA = Deno.env.get("PUBLIC_DATA")!;

/** Registers a test of files that no package has, and that may be absent. */
function testPublic(
  name: string,
  folder: string,
  test: (inputs: Keyed[]) => void,
) {
  const files = fs.globSync(`${PUBLIC_DATA}/${folder}/*.json`).sort();
  Deno.test(
    name,
    { ignore: !files.length },
    () => test(files.map((file) => JSON.parse(read(file)))),
  );
}

Deno.test("the definitions of FHIR fit Bundle", () => {
  const bundles = readAll(
    "@medplum/definitions/dist/fhir/r4/{conceptmaps,dataelements,extension-definitions,search-parameters,v2-tables,v3-codesystems}.json",
  );
  const entry = [{ resource: { resourceType: "Patient", gender: "none" } }];
  check(bundleDescription, bundles, {
    resourceType: "Bundle",
    type: "batch",
    entry,
  }, "entry[0].resource.gender");
});

testPublic("Vega-Lite's examples fit TopLevelSpec", "vega-lite", (specs) => {
  // Three have a facet within a facet, which the compiler refuses too.
  const isNested = ({ facet, spec }: Keyed) =>
    !!facet && "facet" in Object(spec);
  const spoilt = { data: { url: "a.csv" }, mark: "bar", width: true };
  check(
    topLevelSpecDescription,
    specs.filter((one) => !isNested(one)),
    spoilt,
    "width",
  );
  assert.equal(
    refusals(topLevelSpecDescription, specs.filter(isNested)).length,
    3,
  );
});

Deno.test("Protomaps' styles fit StyleSpecification", () => {
  const styles = ["light", "dark", "grayscale"].map((flavor) => ({
    version: 8,
    sources: { map: { type: "vector", url: "map.json" } },
    layers: layers("map", namedFlavor(flavor), { lang: "en" }),
  }));
  const spoilt = {
    ...styles[0],
    layers: [{ id: "a", type: "fill", source: "map", minzoom: "1" }],
  };
  check(styleSpecificationDescription, styles, spoilt, "layers[0].minzoom");
  assert.deepEqual([...styles, spoilt].map(isStyleSpecification), [
    true,
    true,
    true,
    false,
  ]);
});

Deno.test("recorded replies of GitHub fit their schemas in components", () => {
  const replyOf = (scenario: string) =>
    readAll(
      `@octokit/fixtures/scenarios/api.github.com/${scenario}/normalized-fixture.json`,
    )[0][0].response;
  const { schemas } = componentsDescription as never;
  const issues = replyOf("paginate-issues");
  check(schemas["issue"], issues, { ...issues[0], number: "1" }, "number");
  assert.deepEqual(refusals(schemas["git-ref"], replyOf("git-refs")), []);
  assert.deepEqual(
    refusals(schemas["release"], [replyOf("release-assets")]),
    [],
  );
  // This one was recorded before the API had the field.
  assert.deepEqual(
    refusals(schemas["organization-full"], [replyOf("get-organization")]),
    [
      "archived_at: expected a string or null, got nothing",
    ],
  );
});

Deno.test("the events that Sentry's client makes fit Event", async () => {
  const events: unknown[] = [];
  const client = new ServerRuntimeClient({
    dsn: "http://key@localhost/1",
    integrations: [],
    stackParser: createStackParser(),
    transport: () => ({
      send: () => Promise.resolve({}),
      flush: () => Promise.resolve(true),
    }),
    beforeSend: (event) => (events.push(event), null),
  });
  const scope = new Scope().setTag("plan", "team").setUser({ id: 1 })
    .addBreadcrumb({ message: "Paid" });
  client.captureException(new TypeError("No such order"), {}, scope);
  client.captureMessage("Late", "warning", {}, scope);
  await client.close();
  assert.equal(events.length, 2);
  check(eventDescription, events, { level: "loud" }, "level");
});

// The package ships no data, so the inputs are our own.
Deno.test("requests fit GenerateContentParameters", () => {
  assert.ok(!fs.existsSync("node_modules/@modelcontextprotocol"));
  const parts = [{ text: "Hi" }, {
    functionResponse: { name: "add", response: { sum: 3 } },
  }];
  const request = {
    model: "any",
    contents: [{ role: "user", parts }],
    config: { responseSchema: { type: "OBJECT" } },
  };
  check(
    generateContentParametersDescription,
    [request, { model: "any", contents: "Hi" }],
    { ...request, config: { topK: "1" } },
    "config.topK",
  );
});

testPublic("schema.org's example fits Recipe", "schema-org", ([example]) => {
  const { safeParse } = schema(recipeDescription);
  // The example has a URL for an action, where the package's type asks for an object.
  const { interactionStatistic: _, ...recipe } = example;
  assert.ok(safeParse(recipe).success);
  const result = safeParse(example);
  assert.deepEqual(!result.success && result.issues[0].path, [
    "interactionStatistic",
    "interactionType",
  ]);
});
