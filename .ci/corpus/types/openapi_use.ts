import type { Description } from "@scope/tiny-validator";
import type { Document } from "./openapi.ts";

type Middleware = NonNullable<
  Document["x-express-openapi-additional-middleware"]
>[number];

export const middleware: Description<Middleware> = {
  type: "unknown",
  valid: (value): value is Middleware => typeof value === "function",
};
