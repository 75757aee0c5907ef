import { converterFor } from "../conversion/convert.ts";
import { assemble, parserOf } from "../schema/assemble.ts";
import { partsOf } from "../schema/parts.ts";
import type { IssueCode } from "../types/issue.ts";
import type { ParseResult, Schema } from "../types/schema.ts";
import { isPlain, type Keyed, pick } from "../values.ts";
import { MAX_STEPS, TooManySteps } from "./names.ts";
import { sifterFor } from "./sift.ts";
import { checkMaxFields, collect, entriesOf, MAX_FIELDS } from "./source.ts";
import { textPlanOf } from "./text_plan.ts";

/** What {@linkcode fromText} takes besides the schema. */
export interface FromTextOptions {
  /**
   * The most fields to read. A source with more gets one issue.
   *
   * @default {10000}
   */
  readonly maxFields?: number | undefined;
}

/** Fields keep the order in which they were sent, unless some have been left out. */
function inOrderOf(sent: Keyed, data: Keyed): Keyed {
  const names = Object.keys(sent);
  const isWhole = names.every((name) =>
    Object.hasOwn(data, name) || sent[name] === ""
  );
  return isWhole ? pick(data, names.concat(Object.keys(data))) : data;
}

/**
 * Gives a schema for a source in which all is text: `FormData`, `URLSearchParams`,
 * an object of strings such as the environment, or one string. It converts as the
 * description says.
 *
 * @example
 * ```ts
 * import { schema } from "@scope/tiny-validator";
 * import { fromText } from "@scope/tiny-validator/convert";
 *
 * const paging = fromText(schema<{ page: number }>({ page: { type: "number" } }));
 * console.log(paging.parse(new URLSearchParams("page=2"))); // { page: 2 }
 * ```
 *
 * @throws {TypeError} If the schema is not one of ours, or an option is malformed.
 */
export function fromText<T>(
  schema: Schema<T, unknown>,
  { maxFields = MAX_FIELDS }: FromTextOptions = {},
): Schema<T, unknown> {
  checkMaxFields(maxFields);
  const { blueprint, stages } = partsOf(schema);
  const { plan, unknownKeys, maxIssues, message: translate } = blueprint;
  const keepsAll = unknownKeys === "keep";
  const textPlan = textPlanOf(plan, keepsAll ? Infinity : maxIssues);
  const convert = converterFor(textPlan);
  const parse = parserOf<T>({ blueprint, stages: { ...stages, convert } });
  // Names that have to be kept go round the members of a union, and not through each.
  const sift = keepsAll && plan.type === "union" && sifterFor(plan, maxIssues);

  function refuse(
    code: IssueCode,
    limit: number,
    what: string,
  ): ParseResult<T> {
    const message = `expected at most ${limit} ${what}, got more`;
    const issue = { code, path: [], message };
    const facts = { expected: [], received: "object" as const, limit };
    issue.message = translate?.(issue, facts) ?? message;
    return { success: false, issues: [issue] };
  }

  function parseFields(fields: Keyed): ParseResult<T> {
    const [kept, others] = sift ? sift(fields) : [fields, {}];
    const result = parse(kept);
    if (!result.success || !isPlain(result.data)) return result;
    return {
      success: true,
      data: inOrderOf(fields, { ...result.data, ...others }) as T,
    };
  }

  return assemble({ blueprint, stages, readsText: true }, (source) => {
    try {
      const entries = entriesOf(source);
      if (!entries) return parse(source);
      const fields = collect(entries, maxFields);
      if (fields) return parseFields(fields);
      return refuse("invalid_length", maxFields, "fields");
    } catch (error) {
      if (!(error instanceof TooManySteps)) throw error;
      return refuse("too_deep", MAX_STEPS, "steps in a field's name");
    }
  });
}
