/** A rule's refusal, with a place below the node that holds the rule. */
export interface RuleFault {
  /** What is wrong. */
  readonly message: string;
  /** The keys and indexes from the node's value down to the fault. */
  readonly path?: readonly (string | number)[];
}

/** Only `true` passes. A string fails with that message. */
export type RuleResult = boolean | string | RuleFault;

/** A synchronous check of a value that already has the right type. */
export type Rule<T> = (value: T) => RuleResult;

/** What `valid` takes: one rule, or several that must all pass. */
export type Rules<T> = Rule<T> | readonly Rule<T>[];

/** A rule that proves a `Checked` to be a `T`. */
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
