import type {
  Endpoint,
  EndpointData,
  EndpointOptions,
  NoEndpoint,
  RequestData,
  RequestSchemas,
  TakesRequest,
} from "./endpoint.ts";
import { optionsOf } from "./options.ts";
import { documentOf, Refusal, responseOf } from "./problem.ts";
import { replier } from "./reply.ts";
import { requestReader } from "./request.ts";

/**
 * Wraps a request handler, so that it gets only requests that pass your schemas.
 * Any other request is answered with an RFC 9457 problem document, with the
 * status 400, 413, 415 or 422. What your handler or a rule throws is left to the
 * server.
 *
 * @example
 * ```ts
 * import { validated } from "@scope/tiny-validator/http";
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const handler = validated(
 *   { query: t.schema(t.object({ page: t.number() })) },
 *   ({ query }) => Response.json({ next: query.page + 1 }),
 * );
 *
 * const response = await handler(new Request("http://localhost/?page=2"));
 * console.log(await response.json()); // => { next: 3 }
 * ```
 *
 * @param handler It gets the parsed parts, then the `Request`, and then any
 * further arguments.
 * @throws {TypeError} If an option is malformed.
 */
export function validated<
  Json = never,
  Query = never,
  Form = never,
  Rest extends unknown[] = [],
>(
  schemas: RequestSchemas<Json, Query, Form> & NoEndpoint,
  handler: (
    data: RequestData<Json, Query, Form>,
    request: Request,
    ...rest: Rest
  ) => Response | Promise<Response>,
): (request: Request, ...rest: Rest) => Promise<Response>;
/**
 * Makes an endpoint: a handler whose route, request and responses are all described. A
 * request that does not fit gets a problem document, and `reply` sends only described data.
 *
 * @example
 * ```ts
 * import { validated } from "@scope/tiny-validator/http";
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const getUser = validated({
 *   method: "GET",
 *   path: "/users/:id",
 *   params: { id: t.bigint() },
 *   responses: { 200: { id: t.bigint() } },
 * }, ({ params, reply }) => reply(200, { id: params.id }));
 *
 * const response = await getUser(new Request("http://localhost/users/7"));
 * console.log(await response.json()); // => { id: "7" }
 * ```
 *
 * @throws {TypeError} If an option is malformed, or a response has no form in JSON.
 */
export function validated<
  Method extends string = never,
  Path extends string = never,
  const Params extends object = never,
  const Headers extends object = never,
  const Query extends object = never,
  const Body extends object = never,
  const Form extends object = never,
  const Responses extends Record<number, object | null> = never,
  Rest extends unknown[] = [],
>(
  options:
    & EndpointOptions<
      Method,
      Path,
      Params,
      Headers,
      Query,
      Body,
      Form,
      Responses
    >
    & NoInfer<
      & TakesRequest<Params>
      & TakesRequest<Headers>
      & TakesRequest<Query>
      & TakesRequest<Body>
      & TakesRequest<Form>
    >,
  handler: (
    data: NoInfer<
      EndpointData<Path, Params, Headers, Query, Body, Form, Responses>
    >,
    request: Request,
    ...rest: Rest
  ) => Response | Promise<Response>,
): NoInfer<
  Endpoint<
    Rest,
    [Method] extends [never] ? undefined : Uppercase<Method>,
    [Path] extends [never] ? undefined : Path
  >
>;
export function validated(
  given: object,
  handler: (
    data: never,
    request: Request,
    ...rest: never
  ) => Response | Promise<Response>,
): (request: Request, ...rest: never) => Promise<Response> {
  const options = optionsOf(given);
  const { method, path, responses, refusal } = options;
  const read = requestReader(options);
  const reply = responses && replier(responses);

  async function refuse(error: unknown, request: Request): Promise<Response> {
    if (!(error instanceof Refusal)) throw error;
    const document = documentOf(error.status, error.message, error.issues);
    const own = await refusal?.(document, request);
    return own instanceof Response ? own : responseOf(document, error.headers);
  }

  async function handle(
    request: Request,
    ...rest: unknown[]
  ): Promise<Response> {
    let data;
    try {
      data = await read(request);
    } catch (error) {
      return refuse(error, request);
    }
    if (data instanceof Response) return data;
    if (reply) data.reply = reply;
    return handler(data as never, request, ...rest as never);
  }

  // `toOpenApi` reads the options.
  return Object.assign(handle, {
    method,
    path,
    "~options": options,
  });
}
