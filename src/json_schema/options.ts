/** A JSON Schema, as plain data. */
export type JsonSchema = Record<string, unknown>;

/** What {@linkcode toJsonSchema} takes besides the description. */
export interface JsonSchemaOptions {
  /**
   * The draft to write.
   *
   * @default {"draft-2020-12"}
   */
  readonly target?: "draft-2020-12" | "draft-07" | undefined;
  /**
   * What to do about a check that JSON Schema cannot express. `"ignore"` leaves
   * it out, so that the schema passes more than the description does.
   *
   * @default {"throw"}
   */
  readonly unrepresentable?: "throw" | "ignore" | undefined;
}

/** The words in which the drafts differ. */
export interface Draft {
  uri: string;
  definitions: string;
  tupleItems: string;
}

const DRAFTS: Record<string, Draft> = {
  "draft-2020-12": {
    uri: "https://json-schema.org/draft/2020-12/schema",
    definitions: "$defs",
    tupleItems: "prefixItems",
  },
  "draft-07": {
    uri: "http://json-schema.org/draft-07/schema#",
    definitions: "definitions",
    tupleItems: "items",
  },
};

export function draftFor(target: string): Draft {
  if (Object.hasOwn(DRAFTS, target)) return DRAFTS[target];
  throw new TypeError(
    `Cannot export JSON Schema: the target is ${
      JSON.stringify(target)
    }, not "draft-2020-12" or "draft-07"`,
  );
}
