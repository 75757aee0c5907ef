import { planOf, plans, readPlan } from "../plan/read.ts";
import type { Description } from "../types/description.ts";
import type { Strict } from "../types/strict.ts";
import type { CombinedValidated, Validated } from "../types/validated.ts";
import { verdictOf } from "./verdict_tree.ts";
import { walk } from "./walk.ts";

/**
 * Checks whether `input` matches a description, and narrows it to `Strict<T>`,
 * which is `T` with every field required. To keep optional fields optional, use
 * `is`.
 *
 * @example
 * ```ts
 * import { type CombinedValidated, validator } from "@scope/tiny-validator";
 *
 * type Stop = { id?: number };
 * const stop: CombinedValidated<Stop> = {
 *   id: { type: "number", valid: (id) => id > 0 },
 * };
 *
 * const input: unknown = JSON.parse('{ "id": 7 }');
 * if (validator<Stop>(input, stop)) console.log(input.id.toFixed()); // => 7
 * ```
 *
 * @param validation A description of `Strict<T>`. It may instead be a tree of
 * booleans that you have worked out yourself. The result is then whether all of
 * them are `true`.
 * @throws {TypeError} If the description is malformed.
 */
export function validator<T>(
  input: unknown,
  validation: CombinedValidated<T> | NoInfer<Validated<T>>,
): input is Strict<T> {
  let plan = plans.get(validation as object);
  if (!plan) {
    const verdict = verdictOf(validation);
    if (typeof verdict === "boolean") return verdict;
    plan = readPlan(validation);
    // A tree without leaves may be filled later, so its plan is not cached.
    if (verdict) plans.set(validation as object, plan);
  }
  return walk(input, plan);
}

/**
 * Checks whether `input` matches a description, and narrows it to `T`. It
 * converts nothing, and stops at the first fault. To learn what is wrong, use a
 * schema's `safeParse`.
 *
 * @example
 * ```ts
 * import { type Description, is } from "@scope/tiny-validator";
 *
 * const user: Description<{ name?: string }> = {
 *   name: { type: "string", optional: true },
 * };
 *
 * const input: unknown = { name: "Ada" };
 * if (is(input, user)) console.log(input.name); // => Ada
 * ```
 *
 * @param description Keep it in a constant, so that it is read only once.
 * @throws {TypeError} If the description is malformed.
 */
export function is<T>(input: unknown, description: Description<T>): input is T {
  return walk(input, planOf(description));
}
