import { validDate } from "../rules/dates.ts";
import type { KnownRule } from "../rules/keywords.ts";
import type { Primitive } from "../types/opaque.ts";
import type { MayPass, Refusing, Rule } from "../types/rule.ts";
import { build, type Built, type Described, type Refined } from "./built.ts";

// The first form of each is not generic, and so costs the compiler little. It prefers a later
// form for any function that is not declared as a ready-made rule.

/**
 * Describes a string that passes these rules.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const name = t.schema(t.string(t.minLength(1)));
 * console.log(name.is("Ada")); // => true
 * console.log(name.is("")); // => false
 * ```
 */
export function string(
  ...rules: KnownRule<string>[]
): Built<{ readonly type: "string" }, string>;
/**
 * Describes a string that passes these rules. A rule returns `true`, or else a
 * message. One that is a type predicate narrows the type.
 */
export function string<Rules extends Rule<string>[]>(
  ...rules: Rules & MayPass<Rules>
): Refined<{ readonly type: "string" }, string, Rules>;
/**
 * @deprecated One of the rules can never give `true`, so no value passes. For a
 * test whose result is only truthy, use `check`. To change a value, use `convert` or `transform`.
 */
export function string<Rules extends Rule<string>[]>(
  ...rules: Rules
): Refined<{ readonly type: "string" }, string, Rules>;
export function string(...rules: unknown[]): object {
  return build({ type: "string" }, rules);
}

/**
 * Describes a finite number that passes these rules.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const count = t.schema(t.number(t.integer, t.min(1)));
 * console.log(count.is(3)); // => true
 * console.log(count.is(0)); // => false
 * ```
 */
export function number(
  ...rules: KnownRule<number>[]
): Built<{ readonly type: "number" }, number>;
/**
 * Describes a finite number that passes these rules. A rule returns `true`, or
 * else a message. One that is a type predicate narrows the type.
 */
export function number<Rules extends Rule<number>[]>(
  ...rules: Rules & MayPass<Rules>
): Refined<{ readonly type: "number" }, number, Rules>;
/**
 * @deprecated One of the rules can never give `true`, so no value passes. For a
 * test whose result is only truthy, use `check`. To change a value, use `convert` or `transform`.
 */
export function number<Rules extends Rule<number>[]>(
  ...rules: Rules
): Refined<{ readonly type: "number" }, number, Rules>;
export function number(...rules: unknown[]): object {
  return build({ type: "number" }, rules);
}

/**
 * Describes `true` or `false`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const flag = t.schema(t.boolean());
 * console.log(flag.is(false)); // => true
 * console.log(flag.is("false")); // => false
 * ```
 */
export function boolean(): Built<{ readonly type: "boolean" }, boolean>;
/** Describes a boolean that passes these rules. */
export function boolean<Rules extends Rule<boolean>[]>(
  ...rules: Rules
): Refined<{ readonly type: "boolean" }, boolean, Rules>;
export function boolean(...rules: unknown[]): object {
  return build({ type: "boolean" }, rules);
}

/**
 * Describes a bigint. To parse one from text, add the converter `toBigInt`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const id = t.schema(t.bigint());
 * console.log(id.is(7n)); // => true
 * console.log(id.is(7)); // => false
 * ```
 */
export function bigint(): Built<{ readonly type: "bigint" }, bigint>;
/** Describes a bigint that passes these rules. */
export function bigint<Rules extends Rule<bigint>[]>(
  ...rules: Rules
): Refined<{ readonly type: "bigint" }, bigint, Rules>;
export function bigint(...rules: unknown[]): object {
  return build({ type: "bigint" }, rules);
}

/**
 * Describes any value. As a field it still has to be present, unless you make it
 * optional.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const box = t.schema(t.object({ value: t.unknown() }));
 * console.log(box.is({ value: null })); // => true
 * console.log(box.is({})); // => false
 * ```
 */
export function unknown(): Built<{ readonly type: "unknown" }, unknown>;
/** Describes any value that passes these rules. */
export function unknown<Rules extends Rule<unknown>[]>(
  ...rules: Rules
): Refined<{ readonly type: "unknown" }, unknown, Rules>;
export function unknown(...rules: unknown[]): object {
  return build({ type: "unknown" }, rules);
}

/** What `literal` gives. One class costs the compiler less than the three parts of a `Built`. */
export declare class BuiltLiteral<Values extends readonly Primitive[]> {
  /** The kind of node. */
  readonly type: "literal";
  /** The values that pass. */
  readonly values: Values;
  /** As in `Describes`. */
  "~describes"?(): Values[number];
  /** As in `Sends`. */
  "~sends"?(): Values[number];
}

/**
 * Describes exactly one of these values, as an enum does.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const role = t.schema(t.literal("admin", "member"));
 * console.log(role.is("admin")); // => true
 * console.log(role.is("guest")); // => false
 * ```
 */
export function literal<const Values extends readonly Primitive[]>(
  ...values: Values
): BuiltLiteral<Values>;
/**
 * Describes exactly one of these values, which may include `null` and
 * `undefined`.
 */
export function literal<
  const Values extends readonly (Primitive | null | undefined)[],
>(
  ...values: Values
): Described<Values[number], Values[number]>;
export function literal(...all: unknown[]): object {
  const values = all.filter((value) => value !== null && value !== undefined);
  const nullable = all.includes(null);
  return {
    ...nullable && !values.length
      ? { type: "null" }
      : { type: "literal", values },
    ...nullable && { nullable },
    ...all.includes(undefined) && { optional: true },
  };
}

/**
 * Describes an instance of a class, as `instanceof` tests it.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const link = t.schema(t.instance(URL));
 * console.log(link.is(new URL("https://example.com"))); // => true
 * console.log(link.is("https://example.com")); // => false
 * ```
 */
export function instance<Class extends abstract new (...args: never) => object>(
  of: Class,
  ...rules: Rule<InstanceOf<Class>>[]
): Built<{ readonly type: "instance"; readonly of: Class }, InstanceOf<Class>> {
  return build({ type: "instance", of }, rules);
}

/**
 * What a class makes.
 *
 * @internal
 */
export type InstanceOf<Class> = Class extends
  abstract new (...args: never) => infer T ? T : never;

/**
 * Describes a valid `Date`. This first signature matches only a mistaken call, so
 * that your editor can warn of it. The other one is not deprecated.
 *
 * @deprecated One of the rules can never give `true`, so no value passes. For a
 * test whose result is only truthy, use `check`. To change a value, use `convert` or `transform`.
 */
export function date(
  rule: Refusing<Date>,
  ...rules: Rule<Date>[]
): Built<{ readonly type: "instance"; readonly of: DateConstructor }, Date>;
/**
 * Describes a valid `Date`. To parse one from text, add the converter `toDate`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const day = t.schema(t.date());
 * console.log(day.is(new Date(0))); // => true
 * console.log(day.is(new Date("soon"))); // => false
 * ```
 */
export function date(
  ...rules: Rule<Date>[]
): Built<{ readonly type: "instance"; readonly of: DateConstructor }, Date>;
export function date(...rules: Rule<Date>[]): object {
  // All the rules of a list are run, but none of the caller's should meet NaN.
  const guarded = rules.map((rule) =>
    Object.assign(
      (date: Date) => validDate(date) !== true || rule(date),
      rule,
    )
  );
  return instance(Date, validDate, ...guarded);
}
