// What the walking parser, generated parsers and custom kinds share.
import type { Expected } from "./expected.ts";
import type { RuleContext } from "./rule.ts";

/**
 * The options that every parser keeps in its state.
 *
 * @internal
 */
export interface ParseSettings {
  /** The most issues to report. */
  maxIssues: number;
  /** Whether unknown keys are refused. */
  isExact?: boolean;
}

/**
 * The state of parsing one input.
 *
 * @internal
 */
export interface ParseState<Settings = ParseSettings> extends RuleContext {
  readonly settings: Settings;
  /** After this many faults in a value, the rest of it is skipped. */
  limit: number;
  /** Whether defaults, converters, transforms and fallbacks act. */
  converts: boolean;
  /** Whether the value is parsed only to find its issues, so that no data is needed. */
  explains: boolean;
  /** How close the value is to the union member that is being tried. */
  score: number;
  /**
   * How many enclosing nodes may parse this value again, or need its unknown keys. While
   * there is one, the parser remembers costly results, and what each copy was made from.
   */
  remembers: number;
  sources: Map<unknown, CopySource> | undefined;
  memo: Memo<MemoEntry> | undefined;
  /** How many nodes have been visited, which measures what a result has cost. */
  visitCount: number;
  /** The array or object that holds the value, and its key there. A transform reads them. */
  holder: unknown;
  key: unknown;
}

/**
 * Where a copy that parsing has made came from.
 *
 * @internal
 */
export interface CopySource {
  /** The array or object that the copy's parts were read from. */
  original: Record<string, unknown>;
  /** The described keys, if all others have been stripped. */
  names: readonly string[] | undefined;
  /** Cached results of the functions that have these names. */
  withUnknownKeys?: unknown;
  withoutDefaults?: unknown;
  merge?: Map<unknown, unknown>;
  /** What a `Map` or a `Set` does in place of `merge`. */
  mergeWith?(later: unknown): unknown;
}

/**
 * Remembered results: by the depth and mode of the check, then by node, then by value.
 *
 * @internal
 */
export type Memo<Result> = Map<unknown, Map<unknown, Result>>[];

/**
 * The parsing of one value by one node.
 *
 * @internal
 */
export interface MemoEntry {
  /** Whether `result` and `score` are final. */
  isDone: boolean;
  result: unknown;
  score: number;
  /** The `visitCount` at its start. */
  start: number;
  value: unknown;
  /** Where it is remembered, by `value`. */
  results: Map<unknown, MemoEntry>;
}

/**
 * A node as either engine hands it to shared code.
 *
 * @internal
 */
export interface NodeParser {
  /** Gives the data, or a `Failure`. */
  parse(value: unknown, state: ParseState, depthLeft: number): unknown;
}

/**
 * A member of a union.
 *
 * @internal
 */
export interface MemberParser extends NodeParser {
  /** A quick test, which is `false` only for a value that cannot pass. */
  admits?(value: unknown): boolean;
  /** Whether it has a conversion at any depth. */
  converts?: boolean;
  /** Whether it is a transform, a fallback or an intersection with one. */
  replacesValue?: boolean;
}

/**
 * A part of a custom kind.
 *
 * @internal
 */
export interface PartParser extends NodeParser {
  expected: Expected;
  /** Whether it asks for a promise, or for any value. */
  takesPromise?: boolean;
}

/**
 * What a member of a union has made of a value.
 *
 * @internal
 */
export interface Attempt {
  result: unknown;
  /** One for each part that is required or there, and more for a matching literal. */
  score: number;
}

/**
 * How a union differs from the usual one. Only `variant` and `describe` give a union one.
 *
 * @internal
 */
export interface Strategy {
  /**
   * Decides between the data of two members that have both passed `value`. It gives the
   * data to keep, and then the data that may add keys to it.
   */
  prefer?(value: unknown, first: unknown, later: unknown): [unknown, unknown];
  /** Of the members' failures, gives those whose issues may be reported. */
  select?(value: unknown, attempts: Attempt[]): Attempt[];
  /** The field that holds the members' tags, if they are selected by that. */
  key?: string;
}
