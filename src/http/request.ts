// Reads the parts of a request, in the order in which a client may learn of their faults.
import { textSchemaOf } from "../forms/text_schema.ts";
import { rootNodesOf } from "../forms/named_source.ts";
import { checkMaxFields, MAX_FIELDS } from "../forms/source.ts";
import { blueprintIn } from "../schema/blueprint.ts";
import { findParts } from "../schema/parts.ts";
import type { ParseResult, Schema } from "../types/schema.ts";
import { bodyReader } from "./body.ts";
import { readWithin } from "./bytes.ts";
import type { AnyOptions } from "./endpoint.ts";
import { upTo } from "./fields.ts";
import { parserFor } from "./parser.ts";
import { type LocatedIssue, Refusal } from "./problem.ts";
import { checkMethod, parametersOf, pathMatcher } from "./route.ts";
import { parseQuery } from "./url_encoded.ts";

/** The parsed parts of a request, by the names that a handler has for them. */
export type RequestParts = Record<string, unknown>;

/** Where the issues of each part say that they are. */
const PLACES = {
  params: "path",
  headers: "header",
  query: "query",
  json: "body",
  form: "body",
} as const;

type Parsed = [keyof typeof PLACES, ParseResult<unknown>];

function checkNames(path: string | undefined, params?: Schema<unknown>): void {
  const wanted = path === undefined ? [] : parametersOf(path);
  if (!params) return;
  const nodes = rootNodesOf(blueprintIn(params).plan);
  const names = nodes.flatMap((one) => one.type === "object" ? one.names : []);
  const agree = names.every((name) => wanted.includes(name)) &&
    (wanted.every((name) => names.includes(name)) ||
      nodes.some(({ rest }) => rest));
  if (path !== undefined && agree) return;
  throw new TypeError(
    `Invalid params: expected a field for each parameter of the option path, and no other`,
  );
}

/** The data of all parts, unless one has issues. */
function gather(results: Parsed[]): RequestParts {
  const data: RequestParts = {};
  const issues: LocatedIssue[] = [];
  for (const [name, result] of results) {
    if (result.success === true) {
      data[name] = result.data;
    } else {
      for (const one of result.issues) {
        issues.push({ ...one, in: PLACES[name] });
      }
    }
  }
  if (!issues.length) return data;
  throw new Refusal(
    422,
    "The request has the faults that `errors` lists.",
    {},
    issues,
  );
}

/**
 * Makes the function that gives a request's data, or the response of `verify`. For any other
 * request it throws a `Refusal`.
 */
export function requestReader(
  options: AnyOptions,
): (request: Request) => Promise<RequestParts | Response> {
  const { method, path, verify } = options;
  const { maxBytes = 1_048_576, maxFields = MAX_FIELDS } = options;
  checkMaxFields(maxFields);
  const [params, headers, query, json, form] = Object.keys(PLACES)
    .map((name) => {
      const given = options[name as keyof typeof PLACES];
      return given && parserFor(given, name);
    });
  checkNames(path, params);
  const match = path !== undefined && pathMatcher(path);
  const readParams = params && textSchemaOf(params).safeParse;
  const readHeaders = headers && textSchemaOf(headers).safeParse;
  const readQuery = query && textSchemaOf(query, { maxFields }).safeParse;
  const readBody = (json || form) &&
    bodyReader({ json, form, maxBytes, maxFields });

  return async (request) => {
    const sent = match && match(request.url);
    if (method) checkMethod(request.method, method);

    let bytes;
    if (verify) {
      // A body that is not described is left for the handler to read.
      bytes = await readWithin(readBody ? request : request.clone(), maxBytes);
      const verdict = await verify(bytes, request);
      if (verdict instanceof Response) return verdict;
      if (verdict !== true) {
        throw new Refusal(401, "The request could not be verified.");
      }
    }

    const results: Parsed[] = [];
    if (sent) {
      results.push([
        "params",
        readParams?.(sent) ?? { success: true, data: sent },
      ]);
    }
    if (readHeaders) results.push(["headers", readHeaders(request.headers)]);
    if (readQuery) {
      const entries = upTo(maxFields, "query", parseQuery(request.url));
      results.push(["query", readQuery(entries)]);
    }
    if (readBody) {
      const { kind, result } = await readBody(request, bytes);
      results.push([kind, result]);
    }
    for (const parsed of results) {
      const [name, result] = parsed;
      const later = findParts(options[name])?.later;
      if (later && result.success) {
        parsed[1] = await later.run(result.data, request);
      }
    }
    return gather(results);
  };
}
