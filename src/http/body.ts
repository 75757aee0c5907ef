import { blueprintIn } from "../schema/blueprint.ts";
import { textSchemaOf } from "../forms/text_schema.ts";
import type { ParseResult, Schema } from "../types/schema.ts";
import { readBytes, readWithin } from "./bytes.ts";
import { encodingOf } from "./charset.ts";
import type { Bytes } from "./endpoint.ts";
import { upTo } from "./fields.ts";
import { parseHeader } from "./header.ts";
import { parseJson } from "./json.ts";
import { parseMultipart } from "./multipart.ts";
import { Refusal } from "./problem.ts";
import { parseUrlEncoded } from "./url_encoded.ts";

/** The bodies that a handler takes: at least one of the two kinds. */
export interface BodyOptions {
  json: Schema<unknown, unknown> | undefined;
  form: Schema<unknown, unknown> | undefined;
  maxBytes: number;
  maxFields: number;
}

/** Which kind of body came, and what its schema made of it. */
export interface Body {
  kind: "json" | "form";
  result: ParseResult<unknown>;
}

/** One kind of body, and how it is parsed. */
interface Taker {
  kind: Body["kind"];
  schema: Schema<unknown, unknown>;
  mayBeAbsent(): boolean;
}

const JSON_TYPE = /^application\/json$|^[^\s/]+\/[^\s/]+\+json$/;
const URL_ENCODED = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data";

function takerOf(kind: Body["kind"], schema: Taker["schema"]): Taker {
  let known: boolean | undefined;
  // Few requests ask, and a precompiled schema has no other need to read its description.
  function mayBeAbsent(): boolean {
    if (known !== undefined) return known;
    const { plan } = blueprintIn(schema);
    return known = plan.optional || plan.parsing.fills;
  }
  return { kind, schema, mayBeAbsent };
}

function parse({ kind, schema }: Taker, value: unknown): Body {
  return { kind, result: schema.safeParse(value) };
}

function noBody(taker: Taker): Body {
  if (taker.mayBeAbsent()) return parse(taker, undefined);
  throw new Refusal(400, "The body is empty.");
}

/** A browser sends no bytes for a form whose checkboxes are all unticked. */
function emptyForm(taker: Taker): Body {
  const body = !taker.mayBeAbsent() && parse(taker, {});
  return body && body.result.success ? body : noBody(taker);
}

/** A media type that the handler does not take is no fault if there is no body. */
async function readOther(
  request: Request,
  read: Bytes | undefined,
  mediaType: string,
  json: Taker | undefined,
  form: Taker | undefined,
): Promise<Body> {
  const taker = json?.mayBeAbsent() ? json : form ?? json!;
  if (
    (!request.body || !mediaType || taker.mayBeAbsent()) &&
    (read ? !read.length : await readBytes(request, 0))
  ) return noBody(taker);

  const wanted = [
    ...json ? ["application/json"] : [],
    ...form ? [URL_ENCODED, MULTIPART] : [],
  ];
  throw new Refusal(
    415,
    `Content-Type is ${mediaType ? "not supported" : "missing"}. Send ${
      wanted.join(" or ")
    }.`,
  );
}

function refuseCompression({ headers }: Request): void {
  if (/^(identity)?$/i.test(headers.get("content-encoding") ?? "")) return;
  throw new Refusal(
    415,
    "Content-Encoding is not supported. Send the body uncompressed.",
    { "accept-encoding": "identity" },
  );
}

/**
 * Makes the function that parses a request's body, or throws a `Refusal`. It reads the body,
 * unless it is given the bytes.
 */
export function bodyReader(
  { maxBytes, maxFields, ...schemas }: BodyOptions,
): (request: Request, read?: Bytes) => Promise<Body> {
  const json = schemas.json && takerOf("json", schemas.json);
  const form = schemas.form &&
    takerOf("form", textSchemaOf(schemas.form, { maxFields }));

  return async (request, read) => {
    const { value: mediaType, parameters } = parseHeader(
      request.headers.get("content-type"),
    );
    const isForm = mediaType === URL_ENCODED || mediaType === MULTIPART;
    const taker = isForm ? form : JSON_TYPE.test(mediaType) && json;
    if (!taker) return await readOther(request, read, mediaType, json, form);

    refuseCompression(request);
    const charset = parameters.get("charset");
    const encoding = charset === undefined ? undefined : encodingOf(charset);
    const bytes = read ?? await readWithin(request, maxBytes);

    if (!isForm) {
      const value = parseJson(bytes, encoding ?? "utf-8");
      return value === undefined ? noBody(taker) : parse(taker, value);
    }
    if (!bytes.length) return emptyForm(taker);
    const entries = mediaType === MULTIPART
      ? parseMultipart(bytes, encoding, parameters.get("boundary"))
      : parseUrlEncoded(bytes, encoding);
    return parse(taker, upTo(maxFields, "form", entries));
  };
}
