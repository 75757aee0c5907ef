import type { Issue, Translate } from "./issue.ts";

/** What `schema` and `compile` take besides the description. */
export interface SchemaOptions {
  /**
   * What becomes of keys that are not described. `"strip"` leaves them out of
   * the parsed data, `"keep"` lets them through, and `"reject"` makes every
   * object exact, for `is` too.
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
  /** Rewrites each issue's message, as for a translation. */
  readonly message?: Translate | undefined;
  /**
   * Whether each issue also has its `facts`, as `message` receives them.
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

/** What `safeParse` gives. */
export type ParseResult<T> =
  | { success: true; data: T }
  | { success: false; issues: Issue[] };

/** Version 1 of the Standard Schema interface, as a schema for `T` meets it. */
export interface StandardProps<T, Input = T> {
  /** The version of the interface. */
  readonly version: 1;
  /** The library's name. */
  readonly vendor: string;
  /** `safeParse`, in the interface's terms. It never gives a promise. */
  readonly validate: (
    input: unknown,
    options?: unknown,
  ) => { value: T; issues?: undefined } | { issues: Issue[] };
  /** For type inference only; absent at run time. */
  readonly types?: { readonly input: Input; readonly output: T } | undefined;
}

/**
 * A description made ready to run. Each function works detached from it. `Input`
 * is what a caller may send, where defaults or converters make that more than `T`.
 */
export interface Schema<T, Input = T> {
  /** Whether the input passes as it stands. It stops at the first fault and builds no issue. */
  readonly is: (input: unknown) => input is T;
  /** The data, or the input's faults. */
  readonly safeParse: (input: unknown) => ParseResult<T>;
  /** The data. Throws a `ValidationError` if the input has faults. */
  readonly parse: (input: unknown) => T;
  /** For libraries that take any Standard Schema. */
  readonly "~standard": StandardProps<T, Input>;
  /** Never present at run time. It tells a description whether the schema lets `null` or `undefined` pass. */
  "~gives"?(data: T): void;
}

/** The arguments of an asynchronous `parse`. A context that the rule needs has to be given. */
export type AsyncArguments<Context> = undefined extends Context
  ? [input: unknown, context?: Context]
  : [input: unknown, context: Context];

/** What `refineAsync` gives. It has no guard, since a guard cannot wait. */
export interface AsyncSchema<T, Input = T, Context = unknown> {
  /** The data, or the input's faults. */
  readonly safeParse: (
    ...given: AsyncArguments<Context>
  ) => Promise<ParseResult<T>>;
  /** The data. It rejects with a `ValidationError` if the input has faults. */
  readonly parse: (...given: AsyncArguments<Context>) => Promise<T>;
  /** For libraries that take any Standard Schema. They pass no context. */
  readonly "~standard": Omit<StandardProps<T, Input>, "validate"> & {
    readonly validate: (
      input: unknown,
      options?: unknown,
    ) => Promise<ReturnType<StandardProps<T, Input>["validate"]>>;
  };
}
