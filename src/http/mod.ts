/**
 * Checks a request's JSON body, query or form before your handler sees it. It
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
 * console.log(await response.json()); // { next: 3 }
 * ```
 *
 * @module
 */
export {
  type RequestData,
  type RequestSchemas,
  validated,
} from "./validated.ts";
