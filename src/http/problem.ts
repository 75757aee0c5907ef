import type { Issue } from "../types/issue.ts";
import { titleOf } from "./statuses.ts";

// These bound a problem document, whatever the input and `maxIssues` are.
const MAX_ERRORS = 100;
const MAX_TEXT = 200;

/** An issue, and the part of the request that it is in. */
export interface LocatedIssue extends Omit<Issue, "code"> {
  /** Without it, the code is `"failed_rule"`. */
  code?: Issue["code"] | undefined;
  /** Without it, the issue is in the body. */
  in?: ProblemError["in"] | undefined;
}

/** One fault of a request, as a problem document lists it. */
export interface ProblemError {
  /** What is wrong. */
  detail: string;
  /** Where, as a JSON Pointer such as `#/lines/0/price`. */
  pointer: string;
  /** The part of the request that the pointer leads into. */
  in: "path" | "header" | "query" | "body";
  /** The code of the issue. */
  code: Issue["code"];
}

/** An RFC 9457 problem document. */
export interface Problem {
  /** Always `"about:blank"`: the status says what kind of problem it is. */
  type: string;
  /** The phrase of the status, such as `"Not Found"`. */
  title: string;
  /** The status of the response. */
  status: number;
  /** What is wrong with this request. */
  detail: string;
  /** Each fault, if the request has issues. */
  errors?: ProblemError[];
}

/** Why a request is refused. Only this is ever blamed on the client. It needs no stack trace. */
export class Refusal {
  readonly status: number;
  readonly message: string;
  readonly headers: Record<string, string> | undefined;
  readonly issues: LocatedIssue[] | undefined;

  constructor(
    status: number,
    message: string,
    headers?: Record<string, string>,
    issues?: LocatedIssue[],
  ) {
    this.status = status;
    this.message = message;
    this.headers = headers;
    this.issues = issues;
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

export function documentOf(
  status: number,
  detail: string,
  issues?: readonly LocatedIssue[],
): Problem {
  const errors = issues?.slice(0, MAX_ERRORS).map((issue) => ({
    detail: shorten(issue.message),
    pointer: pointerTo(issue.path),
    in: issue.in ?? "body",
    code: issue.code ?? "failed_rule",
  }));
  return {
    type: "about:blank",
    title: titleOf(status),
    status,
    detail: shorten(detail),
    ...errors && { errors },
  };
}

export function responseOf(
  document: Problem,
  headers?: Record<string, string>,
): Response {
  return new Response(JSON.stringify(document), {
    status: document.status,
    headers: { ...headers, "content-type": "application/problem+json" },
  });
}

/**
 * Makes the response with which `validated` refuses a request, for your handler's own refusals.
 *
 * @example
 * ```ts
 * import { problem } from "@scope/tiny-validator/http";
 *
 * const response = problem(409, "The room is taken.");
 * console.log((await response.json()).title); // => Conflict
 * ```
 *
 * @param status From 400 to 599.
 * @param issues Such as those of `safeParse`. They become the document's `errors`.
 */
export function problem(
  status: number,
  detail: string,
  issues?: readonly LocatedIssue[],
): Response {
  if (!(status >= 400 && status <= 599)) {
    throw new RangeError(
      `Cannot make problem: the status ${status} is not from 400 to 599`,
    );
  }
  return responseOf(documentOf(status, detail, issues));
}
