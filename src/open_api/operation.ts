// One endpoint as an OpenAPI operation.
import type { AnyOptions } from "../http/endpoint.ts";
import { parametersOf as namesInPath } from "../http/route.ts";
import { titleOf } from "../http/statuses.ts";
import { pascalCase } from "../json_schema/components.ts";
import type { JsonSchema } from "../json_schema/options.ts";
import { parametersOf } from "./parameters.ts";
import type { Part, Role } from "./schemas.ts";

export type Route = AnyOptions & { method: string; path: string };

/** The parts of an endpoint, by their options. A response is there by its status. */
export type Parts = Record<string, Part | undefined>;

type Written = Record<string, unknown>;

const ROLES = {
  params: "text",
  headers: "text",
  query: "text",
  json: "body",
  form: "text",
} as const;

const SUCCESSES: Record<string, string | undefined> = {
  200: "OK",
  201: "Created",
  202: "Accepted",
  204: "No Content",
};

export function partsOf(route: Route): Parts {
  const { method, path, openApi, responses = {} } = route;
  const owner = pascalCase(
    `${openApi?.operationId ?? `${method.toLowerCase()} ${path}`}`,
  );
  const parts: Parts = {};
  function add(
    key: string,
    role: Role,
    given: object | null | undefined,
  ): void {
    if (given) {
      parts[key] = { label: `${method} ${path} ${key}`, owner, role, given };
    }
  }
  for (const [key, role] of Object.entries(ROLES)) {
    add(key, role, route[key as keyof typeof ROLES]);
  }
  for (const [status, given] of Object.entries(responses)) {
    add(status, "response", given);
  }
  return parts;
}

function writeParameters(
  { path }: Route,
  { params, headers, query }: Parts,
  components: Map<string, JsonSchema>,
): Written[] {
  const listed = (place: "path" | "query" | "header", part?: Part): Written[] =>
    part ? parametersOf(place, part.schema!, components) : [];
  const described = listed("path", params);
  const inPath = namesInPath(path).map((name) =>
    described.find((one) => one.name === name) ??
      { name, in: "path", required: true, schema: { type: "string" } }
  );
  return [...inPath, ...listed("header", headers), ...listed("query", query)];
}

/** Whether a schema, or a component that it refers to, takes a file. */
function hasFile(
  schema: JsonSchema,
  components: Map<string, JsonSchema>,
): boolean {
  const texts = new Set([JSON.stringify(schema)]);
  for (const text of texts) {
    for (const [, name] of text.matchAll(/"\$ref":"[^"]*\/([^"]+)"/g)) {
      texts.add(JSON.stringify(components.get(name) ?? {}));
    }
  }
  return [...texts].some((text) => text.includes('"format":"binary"'));
}

function writeBody(
  { json, form }: Parts,
  components: Map<string, JsonSchema>,
): Written | undefined {
  if (!json && !form) return undefined;
  const schema = form?.schema;
  return {
    required: !json?.mayBeAbsent && !form?.mayBeAbsent,
    content: {
      "application/json": json && { schema: json.schema },
      "application/x-www-form-urlencoded":
        schema && !hasFile(schema, components) ? { schema } : undefined,
      "multipart/form-data": schema && { schema },
    },
  };
}

/** The statuses with which `validated` may refuse a request for this route. */
function refusalsOf(
  { path, params, headers, query, json, form, verify }: Route,
): number[] {
  const body = json || form;
  return [
    ...body || query || verify || namesInPath(path).length ? [400] : [],
    ...verify ? [401] : [],
    ...body || verify ? [413] : [],
    ...body ? [415] : [],
    ...body || params || headers || query ? [422] : [],
  ];
}

function writeResponses(
  route: Route,
  parts: Parts,
  problem: JsonSchema,
): Written {
  const refused = { "application/problem+json": { schema: problem } };
  const refusals = refusalsOf(route);
  const responses: Record<string, Written> = {};
  for (
    const status of new Set([
      ...Object.keys(route.responses ?? {}),
      ...refusals.map(String),
    ])
  ) {
    const part = parts[status];
    const content = {
      ...part && { "application/json": { schema: part.schema } },
      ...refusals.includes(+status) && refused,
    };
    responses[status] = {
      description: +status >= 400
        ? titleOf(+status)
        : SUCCESSES[status] ?? `Status ${status}`,
      content: Object.keys(content).length ? content : undefined,
    };
  }
  // These are for what the handler itself answers: with `problem`, or with its own `Response`.
  responses["4XX"] = { description: "Another refusal", content: refused };
  if (!route.responses) responses.default = { description: "Not described" };

  const added = Object.entries(
    (route.openApi?.responses ?? {}) as Record<string, Written>,
  );
  for (const [status, more] of added) {
    responses[status] = { ...responses[status], ...more };
  }
  return responses;
}

/** The operation of a route whose parts have their schemas. `problem` is that of a refusal. */
export function writeOperation(
  route: Route,
  parts: Parts,
  components: Map<string, JsonSchema>,
  problem: JsonSchema,
): Written {
  const parameters = writeParameters(route, parts, components)
    .concat(route.openApi?.parameters as Written[] | undefined ?? []);
  return {
    requestBody: writeBody(parts, components),
    ...route.openApi,
    parameters: parameters.length ? parameters : undefined,
    responses: writeResponses(route, parts, problem),
  };
}
