// The types of `validated`: what it takes, what its handler gets, and what it gives.
import type { Infer, InferInput } from "../types/infer.ts";
import type { Json, Readable } from "../types/json.ts";
import type { Schema } from "../types/schema.ts";
import type { Problem } from "./problem.ts";

/** A `Uint8Array` that `crypto.subtle` takes. Before 5.7, TypeScript has no other name for it. */
export type Bytes = ReturnType<Uint8Array["slice"]>;

/** The limits on a request's size. */
export interface RequestLimits {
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

/** What a request has to hold. */
export interface RequestSchemas<Json, Query, Form> extends RequestLimits {
  /** For a body of `application/json`, or of any `+json` type. */
  readonly json?: Schema<Json, unknown> | undefined;
  /** For the URL's query. */
  readonly query?: Schema<Query, unknown> | undefined;
  /** For a URL-encoded or multipart body. */
  readonly form?: Schema<Form, unknown> | undefined;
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

/**
 * Rules out a result of `refineAsync` whose rule wants another context than the request.
 *
 * @internal
 */
export type TakesRequest<D> = [D] extends [never] ? unknown
  : [D] extends
    [{ parse: (input: unknown, context: infer Context) => Promise<unknown> }]
    ? Request extends Context ? unknown
    : { "a rule gets the Request, and not": Context }
  : unknown;

/** An endpoint. Each part of a request or a response takes a description or a schema. */
export interface EndpointOptions<
  Method,
  Path,
  Params,
  Headers,
  Query,
  Body,
  Form,
  Responses,
> extends RequestLimits {
  /** Such as `"POST"`. Another method gets 405. */
  readonly method?: Method | undefined;
  /** Such as `"/bookings/:id"`. Another path gets 404. */
  readonly path?: Path | undefined;
  /** For the parameters of `path`. */
  readonly params?: Params & NoInfer<SameNames<Params, Path>> | undefined;
  /** For the headers, whose names match in any letter case. */
  readonly headers?: Headers | undefined;
  /** For the URL's query. */
  readonly query?: Query | undefined;
  /** For a body of `application/json`, or of any `+json` type. */
  readonly json?: Body | undefined;
  /** For a URL-encoded or multipart body. */
  readonly form?: Form | undefined;
  /** What `reply` may send, by status. `null` means that there is no body. */
  readonly responses?: Responses | undefined;
  /**
   * Gets the raw body before anything is parsed, as for a webhook's signature. `true` goes
   * on, a `Response` is sent as it is, and anything else gets 401.
   */
  readonly verify?:
    | ((
      bytes: Bytes,
      request: Request,
    ) => Awaitable<boolean | Response>)
    | undefined;
  /** Gets each problem document before it is sent, and may return a `Response` in its place. */
  readonly refusal?:
    | ((problem: Problem, request: Request) => Awaitable<Response | void>)
    | undefined;
  /** Members of the operation that `toOpenApi` writes, such as `summary`, `tags` and `security`. */
  readonly openApi?: Readonly<Record<string, unknown>> | undefined;
}

/** The options of any endpoint. */
export interface AnyOptions extends
  Omit<
    EndpointOptions<
      string,
      string,
      never,
      object,
      object,
      object,
      object,
      Readonly<Record<number, object | null>>
    >,
    "params"
  > {
  readonly params?: object | undefined;
}

/**
 * Rules out the options that only an endpoint has.
 *
 * @internal
 */
export type NoEndpoint = {
  readonly [
    Key in
      | "method"
      | "path"
      | "params"
      | "headers"
      | "responses"
      | "verify"
      | "refusal"
      | "openApi"
  ]?: never;
};

/**
 * A value, or a promise of one.
 *
 * @internal
 */
export type Awaitable<T> = T | Promise<T>;

/**
 * The names of a path's parameters.
 *
 * @internal
 */
export type ParameterNames<Path> = Path extends `${string}/:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Others}`
    ? Name | ParameterNames<`/${Others}`>
  : Rest
  : never;

/**
 * Adds nothing to `params` if it has a field for each parameter of the path, and no other.
 *
 * @internal
 */
export type SameNames<
  Params,
  Path,
  Names = keyof InferInput<Params>,
  Wanted = ParameterNames<Path>,
> = string extends Path | Names ? unknown
  : unknown extends InferInput<Params> ? unknown
  : [Names, Wanted] extends [Wanted, Names] ? unknown
  : { "params needs just the fields that path names": Wanted };

/** What the handler of an endpoint gets. */
export interface EndpointData<
  Path,
  Params,
  Headers,
  Query,
  Body,
  Form,
  Responses,
> extends RequestData<Infer<Body>, Infer<Query>, Infer<Form>> {
  /** The parameters of the path. Without the option `params`, they are strings. */
  params: [Params] extends [never]
    ? Record<string extends Path ? string : ParameterNames<Path>, string>
    : Infer<Params>;
  /** The described headers. */
  headers: Infer<Headers>;
  /** Sends data as JSON. It throws if the data does not fit the description for its status. */
  reply: [Responses] extends [never] ? never : Reply<Responses>;
}

/** Makes one of the described responses. */
export type Reply<Responses> = <Status extends keyof Responses & number>(
  status: Status,
  ...rest: Responses[Status] extends null ? [data?: null, init?: ResponseInit]
    : [data: Readable<ReplyData<Responses[Status]>>, init?: ResponseInit]
) => Response;

/**
 * The data of a response. For what `asJson` has made, that is the input. A schema does not
 * show whether it is such a one, but its types do: its output is then its input as JSON.
 *
 * @internal
 */
export type ReplyData<D, Output = Infer<D>, Input = InferInput<D>> =
  "~encodes" extends keyof D ? Input
    : unknown extends Input ? Output
    : [D, Output] extends [{ "~standard": unknown }, Json<Output>]
      ? [Input] extends [Json<Input>]
        ? [Output] extends [Input] ? Output : Output | Input
      : Input
    : Output;

/** A handler that knows its route, so that a router can mount it. */
export interface Endpoint<
  Rest extends unknown[] = [],
  Method = string,
  Path = string,
> {
  /** Answers a request. Further arguments go to your handler. */
  (request: Request, ...rest: Rest): Promise<Response>;
  /** The option `method`, in capital letters. */
  readonly method: Method;
  /** The option `path`. */
  readonly path: Path;
}
