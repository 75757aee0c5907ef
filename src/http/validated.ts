import { fromText } from "../forms/from_text.ts";
import { checkMaxFields, MAX_FIELDS } from "../forms/source.ts";
import type { ParseResult, Schema } from "../types/schema.ts";
import { bodyReader } from "./body.ts";
import { upTo } from "./fields.ts";
import { type LocatedIssue, problem, Refusal } from "./problem.ts";
import { parseQuery } from "./url_encoded.ts";

/** What a request has to hold. */
export interface RequestSchemas<Json, Query, Form> {
  /** For a body of `application/json`, or of any `+json` type. */
  readonly json?: Schema<Json, unknown> | undefined;
  /** For the URL's query. */
  readonly query?: Schema<Query, unknown> | undefined;
  /** For a URL-encoded or multipart body. */
  readonly form?: Schema<Form, unknown> | undefined;
  /**
   * The most bytes of a body to read.
   *
   * @default {1048576}
   */
  readonly maxBytes?: number | undefined;
  /**
   * The most fields of a form, or of a query, to read.
   *
   * @default {10000}
   */
  readonly maxFields?: number | undefined;
}

/** The parsed parts of a request. Of `json` and `form`, one comes at most. */
export interface RequestData<Json, Query, Form> {
  /** The JSON body. */
  json: [Form] extends [never] ? Json : Json | undefined;
  /** The query. */
  query: Query;
  /** The form. */
  form: [Json] extends [never] ? Form : Form | undefined;
}

function issuesIn(
  part: LocatedIssue["in"],
  result: ParseResult<unknown> | undefined,
): LocatedIssue[] {
  if (result?.success !== false) return [];
  return result.issues.map((issue) => ({ ...issue, in: part }));
}

/**
 * Puts a check before a request handler. A request that fails it gets an RFC 9457
 * problem document with status 400, 413, 415 or 422, and never reaches the
 * handler. What the handler or a rule throws is left to the server.
 *
 * @throws {TypeError} If an option is malformed.
 */
export function validated<
  Json = never,
  Query = never,
  Form = never,
  Rest extends unknown[] = [],
>(
  { json, query, form, maxBytes = 1_048_576, maxFields = MAX_FIELDS }:
    RequestSchemas<Json, Query, Form>,
  handler: (
    data: RequestData<Json, Query, Form>,
    request: Request,
    ...rest: Rest
  ) => Response | Promise<Response>,
): (request: Request, ...rest: Rest) => Promise<Response> {
  if (typeof maxBytes !== "number" || !(maxBytes >= 0)) {
    throw new TypeError("Invalid maxBytes: expected 0 or more");
  }
  checkMaxFields(maxFields);
  const readQuery = query && fromText(query, { maxFields }).safeParse;
  const readBody = (json || form) &&
    bodyReader({ json, form, maxBytes, maxFields });

  return async (request, ...rest) => {
    let inQuery, body;
    try {
      inQuery = readQuery?.(upTo(maxFields, "query", parseQuery(request.url)));
      body = await readBody?.(request);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return problem(error.status, error.message, undefined, error.headers);
    }

    if (inQuery?.success === false || body?.result.success === false) {
      return problem(422, "The request has the faults that `errors` lists.", [
        ...issuesIn("query", inQuery),
        ...issuesIn("body", body?.result),
      ]);
    }
    const data: { query?: unknown; json?: unknown; form?: unknown } = {};
    if (inQuery) data.query = inQuery.data;
    if (body) data[body.kind] = body.result.data;
    return handler(data as RequestData<Json, Query, Form>, request, ...rest);
  };
}
