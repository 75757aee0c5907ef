import type { Issue } from "../types/issue.ts";

// These bound a problem document, whatever the input and `maxIssues` are.
const MAX_ERRORS = 100;
const MAX_TEXT = 200;

const TITLES = {
  400: "Bad Request",
  413: "Content Too Large",
  415: "Unsupported Media Type",
  422: "Unprocessable Content",
};

/** An issue, and the part of the request that it is in. */
export interface LocatedIssue extends Issue {
  in: "body" | "query";
}

/** Why a request cannot be read. Only this error is ever blamed on the client. */
export class Refusal extends Error {
  readonly status: 400 | 413 | 415;
  readonly headers: Record<string, string>;

  constructor(
    status: 400 | 413 | 415,
    detail: string,
    headers: Record<string, string> = {},
  ) {
    super(detail);
    this.status = status;
    this.headers = headers;
  }
}

const LONE_SURROGATE = /\p{Surrogate}/u;

function shorten(text: string): string {
  return text.length > MAX_TEXT
    ? text.slice(0, MAX_TEXT).replace(/\p{Surrogate}$/u, "") + "…"
    : text;
}

/**
 * A JSON Pointer in its URI fragment form, as in RFC 9457's example. It stops at
 * the last key that fits and can be encoded, so it still points into the input.
 */
function pointerTo(path: Issue["path"]): string {
  let pointer = "#";
  for (const key of path.map(String)) {
    if (key.length > MAX_TEXT || LONE_SURROGATE.test(key)) break;
    const token = encodeURI(key.replaceAll("~", "~0").replaceAll("/", "~1"))
      .replaceAll("#", "%23");
    if (pointer.length + token.length >= MAX_TEXT) break;
    pointer += "/" + token;
  }
  return pointer;
}

/** An RFC 9457 problem document. */
export function problem(
  status: keyof typeof TITLES,
  detail: string,
  issues?: LocatedIssue[],
  headers: Record<string, string> = {},
): Response {
  const errors = issues?.slice(0, MAX_ERRORS).map((issue) => ({
    detail: shorten(issue.message),
    pointer: pointerTo(issue.path),
    in: issue.in,
    code: issue.code,
  }));
  return new Response(
    JSON.stringify({
      type: "about:blank",
      title: TITLES[status],
      status,
      detail: shorten(detail),
      errors,
    }),
    {
      status,
      headers: { ...headers, "content-type": "application/problem+json" },
    },
  );
}
