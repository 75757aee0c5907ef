import type { Issue, Translate } from "./issue.ts";

/** The options of `schema` and `compile`. */
export interface SchemaOptions {
  /**
   * What to do with keys that are not described. `"strip"` leaves them out of
   * the parsed data, and `"keep"` lets them through. `"reject"` reports each as
   * an issue, and also makes `is` return `false`.
   *
   * @default {"strip"}
   */
  readonly unknownKeys?: "strip" | "keep" | "reject" | undefined;
  /**
   * The most issues to report for one input: 1 or more.
   *
   * @default {100}
   */
  readonly maxIssues?: number | undefined;
  /** Replaces the message of each issue, for example to translate it. */
  readonly message?: Translate | undefined;
  /**
   * Whether to add `facts` to each issue, which hold its message as data.
   *
   * @default {false}
   */
  readonly facts?: boolean | undefined;
}

/** Those options, checked and with their defaults filled in. */
export interface ParseOptions {
  /** What becomes of keys that are not described. */
  unknownKeys: "strip" | "keep" | "reject";
  /** The most issues to report. */
  maxIssues: number;
  /** Rewrites each issue. */
  message: Translate | undefined;
}

/** The result of `safeParse`: either the data or the issues. */
export type ParseResult<T> =
  | { success: true; data: T }
  | { success: false; issues: Issue[] };

/** Version 1 of the Standard Schema interface, as a schema for `T` meets it. */
export interface StandardProps<T, Input = T> {
  /** The version of the interface. */
  readonly version: 1;
  /** The library's name. */
  readonly vendor: string;
  /** Parses an input, as `safeParse` does. It never returns a promise. */
  readonly validate: (
    input: unknown,
    options?: unknown,
  ) => { value: T; issues?: undefined } | { issues: Issue[] };
  /** For type inference only; absent at run time. */
  readonly types?: { readonly input: Input; readonly output: T } | undefined;
}

/**
 * Checks and parses input. `schema`, `compile` and `precompile` make one from a
 * description. Its functions need no `this`, so you can pass them as callbacks.
 *
 * @typeParam T The type of the parsed data.
 * @typeParam Input The type of a valid input. It differs from `T` if there are
 * defaults, converters or transforms.
 */
export interface Schema<T, Input = T> {
  /**
   * Returns whether the input already is a valid `T`. It converts nothing, fills
   * in no default, and does not say what is wrong.
   */
  readonly is: (input: unknown) => input is T;
  /** Parses the input, and returns either the data or the issues. */
  readonly safeParse: (input: unknown) => ParseResult<T>;
  /**
   * Parses the input, and returns the data.
   *
   * @throws {ValidationError} If the input is invalid.
   */
  readonly parse: (input: unknown) => T;
  /** For libraries that take any Standard Schema. */
  readonly "~standard": StandardProps<T, Input>;
  /**
   * Never present at run time. It tells a description whether the schema lets
   * `null` or `undefined` pass.
   */
  "~gives"?(data: T): void;
}

/** The arguments of an asynchronous `parse`. A context that the rule needs has to be given. */
export type AsyncArguments<Context> = undefined extends Context
  ? [input: unknown, context?: Context]
  : [input: unknown, context: Context];

/** The result of `refineAsync`. It has no `is`, since a type guard cannot wait. */
export interface AsyncSchema<T, Input = T, Context = unknown> {
  /** Parses the input, and resolves to either the data or the issues. */
  readonly safeParse: (
    ...given: AsyncArguments<Context>
  ) => Promise<ParseResult<T>>;
  /** Resolves to the data, or rejects with a `ValidationError`. */
  readonly parse: (...given: AsyncArguments<Context>) => Promise<T>;
  /** For libraries that take any Standard Schema. They pass no context. */
  readonly "~standard": Omit<StandardProps<T, Input>, "validate"> & {
    readonly validate: (
      input: unknown,
      options?: unknown,
    ) => Promise<ReturnType<StandardProps<T, Input>["validate"]>>;
  };
}
