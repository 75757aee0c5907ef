import type { Plan } from "../plan/plan.ts";
import { walk } from "../walk/walk.ts";
import { readBytes } from "./bytes.ts";
import { encodingOf } from "./charset.ts";
import { convert } from "./convert.ts";
import { parseHeader } from "./header.ts";
import { parseJson } from "./json.ts";
import { parseMultipart } from "./multipart.ts";
import { Refusal } from "./problem.ts";
import { parseUrlEncoded } from "./url_encoded.ts";

/** The kinds of body that a handler takes. */
export interface BodyPlans {
  json: Plan | undefined;
  form: Plan | undefined;
}

/** Which kind of body came, and its value, not yet checked. */
export type Body = [kind: keyof BodyPlans, value: unknown];

const JSON_TYPE = /^application\/json$|^[^\s/]+\/[^\s/]+\+json$/;
const URL_ENCODED = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data";

function kindOf(mediaType: string): keyof BodyPlans | undefined {
  if (JSON_TYPE.test(mediaType)) return "json";
  if (mediaType === URL_ENCODED || mediaType === MULTIPART) return "form";
}

function noBody(kind: keyof BodyPlans, plan: Plan): Body {
  if (plan.optional) return [kind, undefined];
  throw new Refusal(400, "The body is empty.");
}

/** A media type that the handler does not take is no fault if there is no body. */
async function readOther(
  request: Request,
  mediaType: string,
  plans: BodyPlans,
): Promise<Body> {
  const kind = plans.json?.optional || !plans.form ? "json" : "form";
  const plan = plans[kind]!;
  if (
    (!request.body || !mediaType || plan.optional) &&
    await readBytes(request, 0)
  ) return noBody(kind, plan);

  const wanted = [
    ...plans.json ? ["application/json"] : [],
    ...plans.form ? [URL_ENCODED, MULTIPART] : [],
  ];
  throw new Refusal(
    415,
    `Content-Type is ${mediaType ? "not supported" : "missing"}. Send ${
      wanted.join(" or ")
    }.`,
  );
}

export async function readBody(
  request: Request,
  plans: BodyPlans,
  maxBytes: number,
): Promise<Body> {
  const { value: mediaType, parameters } = parseHeader(
    request.headers.get("content-type"),
  );
  const kind = kindOf(mediaType);
  const plan = kind && plans[kind];
  if (!plan) return await readOther(request, mediaType, plans);

  if (!/^(identity)?$/i.test(request.headers.get("content-encoding") ?? "")) {
    throw new Refusal(
      415,
      "Content-Encoding is not supported. Send the body uncompressed.",
    );
  }
  const encoding = encodingOf(parameters.get("charset"));
  const bytes = await readBytes(request, maxBytes);
  if (!bytes) {
    throw new Refusal(413, `The body is over the limit of ${maxBytes} bytes.`);
  }

  if (kind === "json") {
    const value = parseJson(bytes, encoding);
    return value === undefined ? noBody(kind, plan) : [kind, value];
  }
  // A browser sends no bytes for a form whose checkboxes are all unticked.
  if (!bytes.length) {
    return !plan.optional && walk({}, plan) ? [kind, {}] : noBody(kind, plan);
  }
  const entries = mediaType === MULTIPART
    ? parseMultipart(bytes, encoding, parameters.get("boundary"))
    : parseUrlEncoded(bytes, encoding);
  return [kind, convert(entries, plan)];
}
