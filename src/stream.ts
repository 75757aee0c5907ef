/**
 * Checks the records of a stream, such as those that `JsonParseStream` or
 * `ConcatenatedJsonParseStream` of `@std/json` give.
 *
 * @example
 * ```ts
 * import { compile } from "@scope/tiny-validator";
 * import { ValidateStream } from "@scope/tiny-validator/stream";
 *
 * const reading = compile<{ celsius: number }>({ celsius: { type: "number" } });
 *
 * const readings = ReadableStream.from([{ celsius: 21 }, { celsius: "warm" }])
 *   .pipeThrough(
 *     new ValidateStream(reading, {
 *       onInvalid: ({ index, issues }) => console.log(index, issues[0].code),
 *     }),
 *   );
 * for await (const { celsius } of readings) console.log(celsius);
 * // => 21
 * // => 1 invalid_type
 * ```
 *
 * @module
 */
import type { Issue } from "./types/issue.ts";
import { ValidationError } from "./issues/validation_error.ts";
import type { Schema } from "./types/schema.ts";

/** A record that does not pass. */
export interface InvalidRecord {
  /** Its position in the stream, from 0. */
  index: number;
  /** The record as it came. */
  value: unknown;
  /** Its faults. */
  issues: Issue[];
}

/** What {@linkcode ValidateStream} takes besides the schema. */
export interface ValidateStreamOptions {
  /**
   * Is told of each bad record, which is then skipped. The stream waits for a
   * promise that it gives, and fails with what it throws.
   */
  readonly onInvalid?: ((record: InvalidRecord) => unknown) | undefined;
}

/**
 * A stream that checks each record, and passes on its parsed data. A bad record
 * is given to `onInvalid`, and skipped. Without that option, it ends the stream
 * with a `ValidationError` whose message starts with its index.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 * import { ValidateStream } from "@scope/tiny-validator/stream";
 *
 * const numbers = ReadableStream.from([1, "two", 3]).pipeThrough(
 *   new ValidateStream(t.schema(t.number()), { onInvalid() {} }),
 * );
 * console.log(await Array.fromAsync(numbers)); // => [1, 3]
 * ```
 */
export class ValidateStream<T> extends TransformStream<unknown, T> {
  /** Makes a stream that checks each record against `schema`. */
  constructor(
    schema: Schema<T, unknown>,
    { onInvalid }: ValidateStreamOptions = {},
  ) {
    let count = 0;
    super({
      transform(value, output): void | Promise<void> {
        const index = count++;
        const result = schema.safeParse(value);
        if (result.success === true) return output.enqueue(result.data);
        if (onInvalid) {
          return onInvalid({ index, value, issues: result.issues }) as
            | void
            | Promise<void>;
        }
        const error = new ValidationError(result.issues);
        error.message = `Invalid record at index ${index}:\n${error.message}`;
        throw error;
      },
    });
  }
}
