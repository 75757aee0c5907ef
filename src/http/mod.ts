/**
 * Checks a request before your handler sees it, and the data that it replies with. It
 * takes a web `Request` and gives a web `Response`, so it needs no framework.
 *
 * @example
 * ```ts
 * import { compile } from "@scope/tiny-validator";
 * import { validated } from "@scope/tiny-validator/http";
 *
 * const paging = compile<{ page: number }>({ page: { type: "number" } });
 *
 * const handler = validated(
 *   { query: paging },
 *   ({ query }) => Response.json({ next: query.page + 1 }),
 * );
 *
 * const response = await handler(new Request("http://localhost/?page=2"));
 * console.log(await response.json()); // => { next: 3 }
 * ```
 *
 * @module
 */
export type {
  Bytes,
  Endpoint,
  EndpointData,
  EndpointOptions,
  Reply,
  RequestData,
  RequestLimits,
  RequestSchemas,
} from "./endpoint.ts";
export {
  type LocatedIssue,
  type Problem,
  problem,
  type ProblemError,
} from "./problem.ts";
export { validated } from "./validated.ts";
