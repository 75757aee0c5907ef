// Stands in for the part of `@std/json` that the tests and examples use, where
// JSR is out of reach.

/** Parses each chunk. A blank one is skipped; a broken one errors the stream. */
export class JsonParseStream extends TransformStream<string, unknown> {
  constructor() {
    super({
      transform(line, output) {
        if (/[^ \t\r\n]/.test(line)) output.enqueue(JSON.parse(line));
      },
    });
  }
}
