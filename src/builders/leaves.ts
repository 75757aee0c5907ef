import { validDate } from "../rules/dates.ts";
import type { KnownRule } from "../rules/keywords.ts";
import type { Primitive } from "../types/opaque.ts";
import type { MayPass, Refusing, Rule } from "../types/rule.ts";
import { build, type Built, type Described, type Refined } from "./built.ts";

// The first form of each is not generic, and so costs the compiler little. It prefers a later
// form for any function that is not declared as a ready-made rule.

/** A string that passes these rules. */
export function string(
  ...rules: KnownRule<string>[]
): Built<{ readonly type: "string" }, string>;
/** A string that passes these rules. A type predicate among them narrows it. */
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

/** A finite number that passes these rules. */
export function number(
  ...rules: KnownRule<number>[]
): Built<{ readonly type: "number" }, number>;
/** A finite number that passes these rules. */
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

/** A boolean. */
export function boolean(): Built<{ readonly type: "boolean" }, boolean>;
/** The same, if it passes these rules. */
export function boolean<Rules extends Rule<boolean>[]>(
  ...rules: Rules
): Refined<{ readonly type: "boolean" }, boolean, Rules>;
export function boolean(...rules: unknown[]): object {
  return build({ type: "boolean" }, rules);
}

/** A bigint. */
export function bigint(): Built<{ readonly type: "bigint" }, bigint>;
/** The same, if it passes these rules. */
export function bigint<Rules extends Rule<bigint>[]>(
  ...rules: Rules
): Refined<{ readonly type: "bigint" }, bigint, Rules>;
export function bigint(...rules: unknown[]): object {
  return build({ type: "bigint" }, rules);
}

/** Any value. As a field, it has to be there unless it is `optional`. */
export function unknown(): Built<{ readonly type: "unknown" }, unknown>;
/** The same, if it passes these rules. */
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

/** One of a list of values. */
export function literal<const Values extends readonly Primitive[]>(
  ...values: Values
): BuiltLiteral<Values>;
/** The same, with `null` or `undefined` among them. */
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

/** An instance of a class. */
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
 * @deprecated One of the rules can never give `true`, so no value passes. For a
 * test whose result is only truthy, use `check`. To change a value, use `convert` or `transform`.
 */
export function date(
  rule: Refusing<Date>,
  ...rules: Rule<Date>[]
): Built<{ readonly type: "instance"; readonly of: DateConstructor }, Date>;
/** A `Date` that is valid. For one that comes as text, add the converter `toDate`. */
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
