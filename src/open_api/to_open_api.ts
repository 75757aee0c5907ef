import { parameterIn } from "../http/route.ts";
import { checkNames, COMPONENTS } from "../json_schema/components.ts";
import {
  type JsonSchema,
  type JsonSchemaOptions,
  settingsOf,
} from "../json_schema/options.ts";
import { partsOf, type Route, writeOperation } from "./operation.ts";
import { problemSchema } from "./problem_schema.ts";
import { type Part, Schemas } from "./schemas.ts";

/** What {@linkcode toOpenApi} takes besides the handlers. */
export interface OpenApiOptions
  extends Pick<JsonSchemaOptions, "unrepresentable" | "reused"> {
  /** The title and the version of your API. */
  readonly info: {
    readonly title: string;
    readonly version: string;
    readonly [member: string]: unknown;
  };
  /** The descriptions or schemas that become components, by their names. */
  readonly schemas?: Readonly<Record<string, object>> | undefined;
  /** Further components, such as `securitySchemes`. */
  readonly components?: Readonly<Record<string, object>> | undefined;
  /** The servers that have the API. */
  readonly servers?: readonly object[] | undefined;
  /** The security schemes that every operation asks for. */
  readonly security?: readonly object[] | undefined;
  /** Words about the tags of the operations. */
  readonly tags?: readonly object[] | undefined;
  /** A link to further documentation. */
  readonly externalDocs?: object | undefined;
  /** Further paths, which no handler stands for. */
  readonly paths?: object | undefined;
  /** The requests that your API sends. */
  readonly webhooks?: object | undefined;
  /** Any extension. */
  readonly [extension: `x-${string}`]: unknown;
}

/** An OpenAPI 3.1 document, as plain data. */
export interface OpenApiDocument {
  /** The version of OpenAPI. */
  openapi: "3.1.0";
  /** The option `info`. */
  info: OpenApiOptions["info"];
  /** The operations, by path and then by method in lower case. */
  paths: Record<string, Record<string, Record<string, unknown>>>;
  /** The shared parts. */
  components: {
    schemas: Record<string, JsonSchema>;
    [member: string]: unknown;
  };
  /** The other members that were given. */
  [member: string]: unknown;
}

const METHODS = /^(GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE)$/;

function refuse(why: string): never {
  throw new TypeError(`Cannot write OpenAPI: ${why}`);
}

function routeOf(handler: object, index: number): Route {
  const options = (handler as { "~options"?: Route } | undefined)?.["~options"];
  if (!options?.method || !options.path) {
    refuse(
      `the handler at index ${index} did not come from validated with the options method and path`,
    );
  }
  if (!METHODS.test(options.method)) {
    refuse(`it has no method ${options.method}`);
  }
  return options;
}

/** `/bookings/:id` as `/bookings/{id}`. */
function templateOf(path: string): string {
  return path.split("/").map((segment) =>
    parameterIn(segment) ? `{${segment.slice(1)}}` : segment
  ).join("/");
}

/** OpenAPI has one operation for a method and a path, and one name for each of its parameters. */
function checkDistinct(routes: Route[]): void {
  const paths = new Map<string, string>();
  const operations = new Set<string>();
  for (const { method, path } of routes) {
    const form = templateOf(path).replace(/\{\w+\}/g, "{}");
    const earlier = paths.get(form) ?? path;
    if (earlier !== path) {
      refuse(
        `${earlier} and ${path} differ only in the names of their parameters`,
      );
    }
    if (operations.has(method + path)) {
      refuse(`two handlers are for ${method} ${path}`);
    }
    paths.set(form, path);
    operations.add(method + path);
  }
}

/**
 * Writes the OpenAPI 3.1 document of some endpoints: their paths, parameters, bodies,
 * responses and refusals. A rule that JSON Schema cannot express is left out, unless the
 * option `unrepresentable` says otherwise.
 *
 * @example
 * ```ts
 * import { validated } from "@scope/tiny-validator/http";
 * import { toOpenApi } from "@scope/tiny-validator/json-schema";
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const clock = t.object({ now: t.date() });
 * const getClock = validated(
 *   { method: "GET", path: "/clock", responses: { 200: clock } },
 *   ({ reply }) => reply(200, { now: new Date() }),
 * );
 *
 * const info = { title: "Clock", version: "1" };
 * const document = toOpenApi([getClock], { info, schemas: { Clock: clock } });
 * console.log(Object.keys(document.paths)); // => ["/clock"]
 * ```
 *
 * @param handlers Results of `validated`, each with a `method` and a `path`.
 * @throws {TypeError} If two handlers have one route, and where `toComponents` does.
 */
export function toOpenApi(
  handlers: Iterable<{ readonly method: string; readonly path: string }>,
  options: OpenApiOptions,
): OpenApiDocument {
  const {
    info,
    schemas: named = {},
    components,
    unrepresentable = "ignore-rules",
    reused,
    ...members
  } = options ?? {} as OpenApiOptions;
  if (typeof info?.title !== "string" || typeof info.version !== "string") {
    refuse("the option info needs a title and a version, as strings");
  }
  checkNames(Object.keys(named));
  const routes = [...handlers].map(routeOf);
  checkDistinct(routes);

  const parts = routes.map(partsOf);
  const schemas = new Schemas(named, settingsOf({ unrepresentable, reused }));
  schemas.write(parts.flatMap((own) => Object.values(own) as Part[]));
  const problem = schemas.freeName("Problem");
  schemas.components.set(problem, problemSchema());

  const paths: OpenApiDocument["paths"] = {};
  routes.forEach((route, i) => {
    (paths[templateOf(route.path)] ??= {})[route.method.toLowerCase()] =
      writeOperation(
        route,
        parts[i],
        schemas.components,
        { $ref: COMPONENTS + problem },
      );
  });
  const all = {
    ...components?.schemas,
    ...Object.fromEntries(schemas.components),
  };
  // This leaves out the members that are `undefined`, and lets no two places share an object.
  return JSON.parse(JSON.stringify({
    openapi: "3.1.0",
    info,
    ...members,
    paths: { ...members.paths, ...paths },
    components: { ...components, schemas: all },
  }));
}
