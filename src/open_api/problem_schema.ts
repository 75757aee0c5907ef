import type { JsonSchema } from "../json_schema/options.ts";

/** The JSON Schema of a problem document. */
export function problemSchema(): JsonSchema {
  const text = { type: "string" };
  const error = {
    type: "object",
    properties: {
      detail: text,
      pointer: text,
      in: { type: "string", enum: ["path", "header", "query", "body"] },
      code: text,
    },
    required: ["detail", "pointer", "in", "code"],
  };
  return {
    type: "object",
    description: "Why a request was refused, as in RFC 9457.",
    properties: {
      type: text,
      title: text,
      status: { type: "integer" },
      detail: text,
      errors: { type: "array", items: error },
    },
    required: ["type", "title", "status", "detail"],
  };
}
