import { MAX_ISSUES } from "../limits.ts";
import { refusal } from "../runtime/report.ts";
import { addRule } from "../runtime/rules.ts";
import type { RuleResult } from "../types/rule.ts";
import type { AsyncSchema, ParseResult, Schema } from "../types/schema.ts";
import { isFunction } from "../values.ts";
import { assembleAsync } from "./assemble_async.ts";
import { partsOf } from "./parts.ts";

/**
 * Adds a rule that may wait, such as a look-up in a database. It runs once the schema has
 * passed. The result's `parse`, `safeParse` and `~standard.validate` return promises.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const isTaken = (name: string) => Promise.resolve(name === "ada");
 * const signUp = t.refineAsync(
 *   t.schema(t.object({ name: t.string() })),
 *   async ({ name }) => !await isTaken(name) || { message: "Taken", path: ["name"] },
 * );
 * console.log((await signUp.safeParse({ name: "ada" })).success); // => false
 * ```
 *
 * @param rule Returns what any rule may, or a promise of that. Its `context` is the second
 * argument of `parse`, or the `Request` in `validated`.
 */
export function refineAsync<T, Input, Context = unknown>(
  schema: Schema<T, Input> | AsyncSchema<T, Input, Context>,
  rule: (data: T, context: Context) => RuleResult | PromiseLike<RuleResult>,
): AsyncSchema<T, Input, Context> {
  const { later: earlier, options: { maxIssues = MAX_ISSUES, message } = {} } =
    partsOf(schema);
  if (!isFunction(rule as unknown)) {
    throw new TypeError("Cannot make refineAsync: its rule is no function");
  }
  async function run(
    data: unknown,
    context: unknown,
  ): Promise<ParseResult<unknown>> {
    const result = await earlier?.run(data, context);
    if (result?.success === false) return result;
    const outcome = await rule(data as T, context as Context);
    if (outcome === true) return { success: true, data };
    const failure = addRule(undefined, data, rule as never, outcome);
    return refusal(failure, undefined, maxIssues, message);
  }
  return assembleAsync(
    earlier?.schema ?? schema as Schema<T, Input>,
    run,
  ) as never;
}
