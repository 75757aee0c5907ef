import { parserOf } from "../parse/parser.ts";
import { assemble } from "../schema/assemble.ts";
import { blueprintOf } from "../schema/blueprint.ts";
import { partsOf } from "../schema/parts.ts";
import type { IssueCode } from "../types/issue.ts";
import type { ParseResult, Schema } from "../types/schema.ts";
import { isPlain, type Keyed, pick } from "../values.ts";
import { depthTest } from "./groups.ts";
import { namedReader } from "./named_source.ts";
import { checkMaxFields, collect, entriesOf, MAX_FIELDS } from "./source.ts";
import { textPlanOf } from "./text_plan.ts";
import { MAX_STEPS } from "./tree.ts";

/** What `fromText` takes besides the schema. */
export interface FromTextOptions {
  /**
   * The most fields to read. A source with more gets one issue.
   *
   * @default {10000}
   */
  readonly maxFields?: number | undefined;
  /**
   * `"absent"` takes every blank string for an absent one, as people mean `HOST=`
   * in the environment. `"keep"` leaves one wherever `""` passes.
   *
   * @default {"keep"}
   */
  readonly blank?: "keep" | "absent" | undefined;
}

/** Fields keep the order in which they were sent, unless some have been left out. */
function inOrderOf(sent: Keyed, data: Keyed): Keyed {
  const names = Object.keys(sent);
  const isWhole = names.every((name) =>
    Object.hasOwn(data, name) || sent[name] === ""
  );
  return isWhole ? pick(data, names.concat(Object.keys(data))) : data;
}

/** What `fromText` makes of a synchronous schema. */
export function textSchemaOf(
  schema: Schema<unknown, unknown>,
  options: FromTextOptions = {},
): Schema<unknown> {
  const parts = partsOf(schema);
  const { maxFields = MAX_FIELDS, blank = parts.blank ?? "keep" } = options;
  checkMaxFields(maxFields);
  if (blank !== "keep" && blank !== "absent") {
    throw new TypeError('Invalid blank: expected "keep" or "absent"');
  }
  const blueprint = blueprintOf(parts.source(), parts.options, true);
  const readNamed = namedReader(
    blueprint.plan,
    blueprint.unknownKeys === "keep",
  );
  const parse = parserOf(
    textPlanOf(blueprint.plan, blank === "absent"),
    blueprint,
  );
  const isTooDeep = depthTest(blueprint.plan);

  function refuse(
    code: IssueCode,
    limit: number,
    what: string,
  ): ParseResult<never> {
    const message = `expected at most ${limit} ${what}, got more`;
    const issue = { code, path: [], message };
    const facts = { expected: [], received: "object" as const, limit };
    issue.message = blueprint.message?.(issue, facts) ?? message;
    return { success: false, issues: [issue] };
  }

  function safeParse(source: unknown): ParseResult<unknown> {
    const entries = readNamed(source) ?? entriesOf(source);
    if (!entries) return parse(source);
    const fields = collect(entries, maxFields);
    if (!fields) return refuse("invalid_length", maxFields, "fields");
    if (Object.keys(fields).some(isTooDeep)) {
      return refuse("too_deep", MAX_STEPS, "steps in a field's name");
    }
    const result = parse(fields);
    return result.success && result.data !== fields && isPlain(result.data)
      ? { success: true, data: inOrderOf(fields, result.data) }
      : result;
  }

  return assemble(schema.is, safeParse, { ...parts, blank });
}
