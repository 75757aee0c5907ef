import { planOfSchema } from "../plan/of_schema.ts";
import type { Schema } from "../types/schema.ts";
import { readBody } from "./body.ts";
import { convert } from "./convert.ts";
import { type LocatedIssue, problem, Refusal } from "./problem.ts";
import { parseQuery } from "./url_encoded.ts";

/** What a request has to hold. */
export interface RequestSchemas<Json, Query, Form> {
  /** For a body of `application/json`, or of any `+json` type. */
  readonly json?: Schema<Json> | undefined;
  /** For the URL's query. */
  readonly query?: Schema<Query> | undefined;
  /** For a URL-encoded or multipart body. */
  readonly form?: Schema<Form> | undefined;
  /**
   * The most bytes of a body to read.
   *
   * @default {1048576}
   */
  readonly maxBytes?: number | undefined;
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

type Part = "json" | "query" | "form";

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
  { maxBytes = 1_048_576, ...schemas }: RequestSchemas<Json, Query, Form>,
  handler: (
    data: RequestData<Json, Query, Form>,
    request: Request,
    ...rest: Rest
  ) => Response | Promise<Response>,
): (request: Request, ...rest: Rest) => Promise<Response> {
  if (typeof maxBytes !== "number" || !(maxBytes >= 0)) {
    throw new TypeError("Invalid maxBytes: expected 0 or more");
  }
  const [json, query, form] = [schemas.json, schemas.query, schemas.form]
    .map((schema) => schema && planOfSchema(schema));

  async function readParts(request: Request): Promise<[Part, unknown][]> {
    const parts: [Part, unknown][] = [];
    if (query) parts.push(["query", convert(parseQuery(request.url), query)]);
    if (json || form) {
      parts.push(await readBody(request, { json, form }, maxBytes));
    }
    return parts;
  }

  return async (request, ...rest) => {
    let parts;
    try {
      parts = await readParts(request);
    } catch (error) {
      if (error instanceof Refusal) return problem(error.status, error.message);
      throw error;
    }

    const data: { [K in Part]?: unknown } = {};
    const issues = parts.flatMap(([part, input]): LocatedIssue[] => {
      const result = schemas[part]!.safeParse(input);
      if (!result.success) {
        return result.issues.map((issue) => ({
          ...issue,
          in: part === "query" ? part : "body",
        }));
      }
      data[part] = result.data;
      return [];
    });
    return issues.length
      ? problem(422, "The request has the faults that `errors` lists.", issues)
      : await handler(data as RequestData<Json, Query, Form>, request, ...rest);
  };
}
