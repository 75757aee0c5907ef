/** Changes a value before it is checked. It never gets `undefined`. */
export type Converter = (value: unknown) => unknown;

/** A ready-made converter, which also turns a `From` into the described type. */
export type KnownConverter<From> = Converter & {
  /** What it takes besides a value that is right already. */
  readonly takes?: {
    /** In words, for an issue's message. */
    readonly text?: string;
    /** The whole message for a text that it cannot read, as a form would show it. */
    readonly message?: string;
    /** As a JSON Schema. */
    readonly json?: Readonly<Record<string, unknown>>;
    /** For type inference only; absent at run time. */
    readonly "~from"?: [From];
  };
};

/** Words about a node. Only the JSON Schema export reads them. */
export interface Meta {
  /** A short name. */
  readonly title?: string | undefined;
  /** What the value means. */
  readonly description?: string | undefined;
  /** Values that would pass. */
  readonly examples?: readonly unknown[] | undefined;
  /** Whether senders should stop using it. */
  readonly deprecated?: boolean | undefined;
}
