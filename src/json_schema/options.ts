import type { Plan } from "../plan/plan.ts";

/** A JSON Schema, as plain data. */
export type JsonSchema = Record<string, unknown>;

/** What {@linkcode toJsonSchema} takes besides the description. */
export interface JsonSchemaOptions {
  /**
   * The draft or dialect to write.
   *
   * @default {"draft-2020-12"}
   */
  readonly target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | undefined;
  /**
   * What to do about a check that the target cannot express. `"ignore"` leaves it
   * out, so that the schema passes more than the description does. So does
   * `"ignore-rules"`, but it throws for a type that JSON cannot carry at all.
   *
   * @default {"throw"}
   */
  readonly unrepresentable?: "throw" | "ignore" | "ignore-rules" | undefined;
  /**
   * Whether a part that is used twice is written out in each place, or once.
   *
   * @default {"inline"}
   */
  readonly reused?: "inline" | "ref" | undefined;
  /**
   * Whether to describe what `parse` gives, or what a caller may send to it.
   *
   * @default {"output"}
   */
  readonly io?: "input" | "output" | undefined;
}

/** The options, with none left out. */
export type Settings =
  & {
    [K in keyof JsonSchemaOptions]-?: NonNullable<JsonSchemaOptions[K]>;
  }
  & {
    /** Whether the input is a form or a query. */
    isText?: boolean | undefined;
    /** What the source may have for a node that has no converter, as a form has for a `Date`. */
    readWithoutConverter?: ((plan: Plan) => JsonSchema[]) | undefined;
  };

function checkChoice(name: string, value: string, choices: string[]): void {
  if (choices.includes(value)) return;
  const quoted = [value, ...choices].map((text) => JSON.stringify(text));
  throw new TypeError(
    `Cannot export JSON Schema: ${name} is ${quoted[0]}, not ${
      quoted.slice(1).join(" or ")
    }`,
  );
}

export function settingsOf({
  target = "draft-2020-12",
  unrepresentable = "throw",
  reused = "inline",
  io = "output",
}: JsonSchemaOptions = {}): Settings {
  checkChoice("the target", target, [
    "draft-2020-12",
    "draft-07",
    "openapi-3.0",
  ]);
  checkChoice("unrepresentable", unrepresentable, [
    "throw",
    "ignore",
    "ignore-rules",
  ]);
  checkChoice("reused", reused, ["inline", "ref"]);
  checkChoice("io", io, ["input", "output"]);
  return { target, unrepresentable, reused, io };
}
