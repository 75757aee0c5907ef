/** What a rule returns to report an issue at a field or an item of its value. */
export interface RuleFault {
  /** What is wrong. */
  readonly message: string;
  /** The keys and indexes from the node's value down to the fault. */
  readonly path?: readonly (string | number)[];
}

/** What a rule returns to report several issues. An empty list also fails. */
export type RuleFaults = readonly (string | RuleFault)[] & {
  /** Absent. Declared so that code which expects a single fault still compiles. */
  // deno-lint-ignore no-explicit-any -- no other type can be absent, yet read as a string
  readonly message?: any;
  /** Absent, likewise. */
  readonly path?: undefined;
};

/** Only `true` passes. A string fails with that message. */
export type RuleResult = boolean | string | RuleFault | RuleFaults;

/**
 * A further check of a value that already has the right type. It returns `true`
 * if the value is valid, and otherwise `false` or a message. It cannot be `async`.
 */
export type Rule<T> = (value: T) => RuleResult;

/** What `this` is in a ready-made rule or converter, while one input is checked. */
export interface RuleContext {
  /** What they have worked out of that input, each under a key of its own. */
  "~cache": Map<unknown, unknown> | undefined;
}

/** An object's rule that can run as soon as some of its fields have passed. */
export type AcrossRule<T> = Rule<T> & {
  /** The names of those fields. */
  readonly needs: readonly string[];
};

/**
 * Adds to an object's failure those of its rules across fields. Such a rule brings this code.
 *
 * @internal
 */
export type EarlyRules = (
  failure: never,
  value: unknown,
  rules: Rule<unknown>[],
  limit: number,
) => unknown;

/** What a ready-made rule tells the option `message` of itself. */
export interface RuleFacts {
  /** The name that it is exported by. */
  readonly rule: string;
  /** Its argument, if it takes one. */
  readonly limit?: number | bigint | RegExp;
  /** Its arguments, if they are texts. */
  readonly values?: unknown[];
}

/**
 * What a ready-made rule has under `"~ready"`, so that generated code can do its work.
 *
 * @internal
 */
export interface ReadyRule {
  /** The rule itself. Any other function has only copied its properties. */
  readonly rule: unknown;
  /** Its one message. */
  readonly message: string;
  /** Which rule it is. */
  readonly facts: RuleFacts;
}

/** What `valid` takes: one rule, or several that must all pass. */
export type Rules<T> = Rule<T> | readonly Rule<T>[];

/**
 * A rule that proves a `Checked` to be a `T`.
 *
 * @internal
 */
export type Predicate<Checked, T> = (value: Checked) => value is T & Checked;

/** A list with a `Needed` among its first six elements or at its end. */
export type ListWith<Needed, Other> =
  | readonly [Needed, ...Other[]]
  | readonly [Other, Needed, ...Other[]]
  | readonly [Other, Other, Needed, ...Other[]]
  | readonly [Other, Other, Other, Needed, ...Other[]]
  | readonly [Other, Other, Other, Other, Needed, ...Other[]]
  | readonly [Other, Other, Other, Other, Other, Needed, ...Other[]]
  | readonly [...Other[], Needed];

/** Asked of a node that checks only for `Checked` where the type is narrower. */
export interface NeedsPredicate<Checked, T> {
  /** A type predicate for the narrower type, alone or in a list of rules. */
  readonly valid:
    | Predicate<Checked, T>
    | ListWith<Predicate<Checked, T>, Rule<Checked>>;
}

/** The same, where the compiler's message has a better way to point out. */
export interface Unless<Advice, Checked, T> extends NeedsPredicate<Checked, T> {
  /** Never present at run time. */
  readonly "~advice"?: Advice;
}

/** A rule that refuses every value, as a function does that was meant to change one. */
export type Refusing<T> = (value: T) => Exclude<RuleResult, true>;

/**
 * Adds nothing to a list of rules, unless one of them is of that kind.
 *
 * @internal
 */
export type MayPass<Rules extends unknown[], One = Rules[number]> =
  false extends
    (One extends (value: never) => infer Result
      ? true extends Result ? true : false
      : never) ? never
    : unknown;
