import type { OpenAPIV3 } from "openapi-types";

export type Document = OpenAPIV3.Document;
