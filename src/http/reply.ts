import { encoderOf } from "../encode/encoder.ts";
import { ValidationError } from "../issues/validation_error.ts";
import { nodeOf } from "../kinds/nodes.ts";
import { descriptionOf } from "../schema/parts.ts";
import type { Schema } from "../types/schema.ts";
import { parserFor } from "./parser.ts";

/** A `Response` with one of these cannot have a body. */
const WITHOUT_BODY = [204, 205, 304];

const JSON_HEADERS = { "content-type": "application/json" };

/** The schema that gives a response's JSON. One that was made from `asJson` is that already. */
function encoderFor(given: object, status: string): Schema<unknown> {
  const description = descriptionOf(given) as object;
  const node = nodeOf(description);
  const isEncoder = node.type === "transform" && node.original;
  return parserFor(
    isEncoder ? given : encoderOf(description, `responses.${status}`),
  );
}

function headersFor(init: ResponseInit | undefined): HeadersInit {
  if (!init?.headers) return JSON_HEADERS;
  const headers = new Headers(init.headers);
  if (!headers.has("content-type")) {
    headers.set("content-type", JSON_HEADERS["content-type"]);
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
    if (encoder === undefined) {
      throw new TypeError(
        `Cannot reply with ${status}: it is not among responses`,
      );
    }
    const result = encoder?.safeParse(data);
    if (result?.success === false) {
      // No `ValidationError`, which an application may answer as a fault of the request.
      const cause = new ValidationError(result.issues);
      throw new TypeError(
        `Cannot reply with ${status}: the data does not fit its description\n${cause.message}`,
        { cause },
      );
    }
    const body = JSON.stringify(result?.data);
    return body === undefined
      ? new Response(null, { ...init, status })
      : new Response(body, { ...init, status, headers: headersFor(init) });
  };
}
