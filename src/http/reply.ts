import { encoderOf } from "../encode/encoder.ts";
import { ValidationError } from "../issues/validation_error.ts";
import { nodeOf } from "../kinds/nodes.ts";
import { descriptionOf, findParts } from "../schema/parts.ts";
import type { Schema } from "../types/schema.ts";
import { parserFor } from "./parser.ts";

/** A `Response` with one of these cannot have a body. */
const WITHOUT_BODY = [204, 205, 304];

const JSON_TYPE = "application/json";

/** The schema that gives a response's JSON. One that was made from `asJson` is that already. */
function encoderFor(given: object, status: string): Schema<unknown> {
  if (findParts(given)?.later) {
    throw new TypeError(
      `Invalid responses.${status}: a reply cannot wait for refineAsync`,
    );
  }
  const description = descriptionOf(given) as object;
  const node = nodeOf(description);
  const isEncoder = node.type === "transform" && node.original;
  const option = `responses.${status}`;
  return parserFor(isEncoder ? given : encoderOf(description, option), option);
}

function headersFor(init: ResponseInit | undefined): HeadersInit {
  // A new object each time, since a server may write into it.
  if (!init?.headers) return { "content-type": JSON_TYPE };
  const headers = new Headers(init.headers);
  if (!headers.has("content-type")) {
    headers.set("content-type", JSON_TYPE);
  }
  return headers;
}

/** Makes the `reply` of a handler. */
export function replier(
  responses: Readonly<Record<number, object | null>>,
): (status: number, data?: unknown, init?: ResponseInit) => Response {
  const encoders = new Map<number, Schema<unknown> | null>();
  for (const [status, given] of Object.entries(responses)) {
    if (
      !/^[2-5]\d\d$/.test(status) || given && WITHOUT_BODY.includes(+status)
    ) {
      throw new TypeError(
        `Invalid responses.${status}: expected a status from 200 to 599, with null if it has no body`,
      );
    }
    encoders.set(+status, given === null ? null : encoderFor(given, status));
  }

  return (status, data, init) => {
    const encoder = encoders.get(status);
    const refuse = (why: string, options?: ErrorOptions): never => {
      throw new TypeError(`Cannot reply with ${status}: ${why}`, options);
    };
    if (encoder === undefined) refuse("it is not among responses");
    if (data instanceof Promise) refuse("the data is a promise, so await it");
    if (!encoder && (data ?? null) !== null) {
      refuse("it has no body, so pass null before the headers");
    }
    const result = encoder?.safeParse(data);
    if (result?.success === false) {
      // It is only the cause: an application may answer this error as a fault of the request.
      const cause = new ValidationError(result.issues);
      return refuse(`the data does not fit its description\n${cause.message}`, {
        cause,
      });
    }
    const body = JSON.stringify(result?.data);
    return body === undefined
      ? new Response(null, { ...init, status })
      : new Response(body, { ...init, status, headers: headersFor(init) });
  };
}
