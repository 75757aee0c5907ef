import { type Endpoint, problem } from "@scope/tiny-validator/http";

/** A router in a few lines. Any other takes the endpoints too: see `hono.ts`. */
export function routerOf(
  endpoints: Endpoint[],
): (request: Request) => Response | Promise<Response> {
  const routes = endpoints.map((endpoint) => ({
    endpoint,
    pattern: new URLPattern({ pathname: endpoint.path }),
  }));
  return (request) => {
    const found = routes.filter(({ pattern }) => pattern.test(request.url))
      .map(({ endpoint }) => endpoint);
    const wanted = request.method === "HEAD" ? "GET" : request.method;
    const endpoint = found.find(({ method }) => method === wanted);
    if (endpoint) return endpoint(request);
    if (!found.length) return problem(404, "See /openapi.json for the paths.");
    const response = problem(405, "The method is not allowed.");
    response.headers.set("Allow", found.map(({ method }) => method).join(", "));
    return response;
  };
}
