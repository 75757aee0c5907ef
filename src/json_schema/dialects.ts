import { anyOf, orNull } from "./combine.ts";
import type { JsonSchema, Settings } from "./options.ts";

/** The words in which the targets differ. */
export interface Dialect {
  /** What a document starts with. */
  header: JsonSchema;
  definitions: string;
  /** The keywords for a tuple's own items and for further ones, if it has tuples. */
  tuple: [items: string, rest: string] | undefined;
  hasPropertyNames: boolean;
  /** Whether keywords count that stand beside a `$ref`. */
  readsBesideRef: boolean;
  onlyNull(): JsonSchema;
  orNull(schema: JsonSchema): JsonSchema;
  /** Keywords of draft 2020-12, in this dialect. */
  translate(keywords: JsonSchema): JsonSchema;
}

function openApiNull(): JsonSchema {
  return { type: "string", nullable: true, enum: [null] };
}

/** `nullable` widens a `type` and nothing else. */
function orOpenApiNull(schema: JsonSchema): JsonSchema {
  const members = schema.anyOf as JsonSchema[] | undefined;
  const hasNull = schema.nullable ||
    Object.keys(schema).length === 1 &&
      members?.some((member) => member.nullable);
  if (hasNull || !Object.keys(schema).length) return schema;
  if (!schema.type || schema.allOf || schema.anyOf) {
    return anyOf([schema, openApiNull()]);
  }
  const values = schema.enum as unknown[] | undefined;
  return {
    ...schema,
    nullable: true,
    ...values && { enum: [...values, null] },
  };
}

function toOpenApi(keywords: JsonSchema): JsonSchema {
  const entries = Object.entries(keywords).flatMap(([key, value]) => {
    if (key === "const") return [["enum", [value]]];
    if (key === "contentEncoding") return [["format", "byte"]];
    if (key === "examples") return [["example", (value as unknown[])[0]]];
    if (key === "exclusiveMinimum") return [["minimum", value], [key, true]];
    if (key === "exclusiveMaximum") return [["maximum", value], [key, true]];
    return [[key, value]];
  });
  return Object.fromEntries(entries);
}

const DRAFT_07: Dialect = {
  header: { $schema: "http://json-schema.org/draft-07/schema#" },
  definitions: "definitions",
  tuple: ["items", "additionalItems"],
  hasPropertyNames: true,
  readsBesideRef: false,
  onlyNull: () => ({ type: "null" }),
  orNull,
  translate: (keywords) => keywords,
};

export function dialectOf(target: Settings["target"]): Dialect {
  switch (target) {
    case "draft-07":
      return DRAFT_07;
    case "draft-2020-12":
      return {
        ...DRAFT_07,
        header: { $schema: "https://json-schema.org/draft/2020-12/schema" },
        definitions: "$defs",
        tuple: ["prefixItems", "items"],
        readsBesideRef: true,
      };
    case "openapi-3.0":
      return {
        ...DRAFT_07,
        header: {},
        tuple: undefined,
        hasPropertyNames: false,
        onlyNull: openApiNull,
        orNull: orOpenApiNull,
        translate: toOpenApi,
      };
  }
}
