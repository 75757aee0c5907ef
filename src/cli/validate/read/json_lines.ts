// Reads JSON Lines a chunk at a time, so that memory does not grow with the file.
import { Buffer } from "node:buffer";
import type { Batch, Fault } from "../fault.ts";
import { inMebibytes, MAX_LINE } from "../limits.ts";
import { type Chunks, decode, encodingFault, LINE_FEED } from "./bytes.ts";
import { faultsIn, type Tools } from "./json.ts";

const TOO_LONG = Symbol();

/** Runs of whole lines, each without its last line feed. A line past the limit is skipped. */
async function* blocksOf(
  chunks: Chunks | Buffer[],
): AsyncGenerator<Buffer | typeof TOO_LONG> {
  let pending: Buffer[] | undefined = [];
  let size = 0;
  for await (const chunk of chunks) {
    const first = chunk.indexOf(LINE_FEED);
    size += first < 0 ? chunk.length : first;
    if (pending && size > MAX_LINE) {
      pending = undefined;
      yield TOO_LONG;
    }
    if (first < 0) {
      pending?.push(chunk);
      continue;
    }
    const last = chunk.lastIndexOf(LINE_FEED);
    if (pending) yield Buffer.concat([...pending, chunk.subarray(0, last)]);
    else if (last > first) yield chunk.subarray(first + 1, last);
    pending = [chunk.subarray(last + 1)];
    size = pending[0].length;
  }
  if (pending) yield Buffer.concat(pending);
}

/** The text of each line, or its bytes if they are not UTF-8. */
function linesOf(block: Buffer): (string | Buffer)[] {
  return decode(block)?.split("\n") ??
    block.toString("latin1").split("\n").map((line) => {
      const bytes = Buffer.from(line, "latin1");
      return decode(bytes) ?? bytes;
    });
}

function tooLong(line: number): Fault {
  const message = `the line has more than ${inMebibytes(MAX_LINE)}`;
  return { code: "too_large", path: [], message, line };
}

/** A line that opens an indented value, as `jq` prints one. */
const OPENS = /^[[{]\s*$/;

/** Makes a record of each line, or of the lines of one indented value. */
class LineReader {
  readonly #tools: Tools;
  #batch: Batch = { records: 0, faults: [] };
  #line = 0;
  /** The indented value that has yet to end, and the number of its first line. */
  #open: { text: string; line: number } | undefined;

  constructor(tools: Tools) {
    this.#tools = tools;
  }

  add(line: string | Buffer | typeof TOO_LONG): void {
    this.#line++;
    if (typeof line !== "string") {
      this.close();
      this.#count([
        line === TOO_LONG
          ? tooLong(this.#line)
          : encodingFault(line, this.#line),
      ]);
    } else if (this.#open && /^[\s\]}]|^$/.test(line)) {
      this.#extend(this.#open, line);
    } else {
      this.close();
      // Files that have been joined keep a byte-order mark each.
      const text = line[0] === "\ufeff" ? line.slice(1) : line;
      if (OPENS.test(text)) this.#open = { text, line: this.#line };
      else if (text.trim()) {
        this.#count(faultsIn(this.#tools, text, this.#line));
      }
    }
  }

  /** Checks the indented value, if one is open. */
  close(): void {
    if (!this.#open) return;
    const { text, line } = this.#open;
    this.#open = undefined;
    this.#count(
      text.length > MAX_LINE
        ? [tooLong(line)]
        : faultsIn(this.#tools, text, line),
    );
  }

  /** What has been found since the last call. */
  take(): Batch {
    const batch = this.#batch;
    this.#batch = { records: 0, faults: [] };
    return batch;
  }

  #extend(open: { text: string }, line: string): void {
    if (open.text.length <= MAX_LINE) open.text += `\n${line}`;
    if (/^[\]}]/.test(line)) this.close();
  }

  #count(faults: Fault[] | undefined): void {
    this.#batch.records++;
    if (faults) this.#batch.faults.push(...faults);
  }
}

export async function* readJsonLines(
  tools: Tools,
  chunks: Chunks | Buffer[],
): AsyncGenerator<Batch> {
  const reader = new LineReader(tools);
  for await (const block of blocksOf(chunks)) {
    if (block === TOO_LONG) reader.add(block);
    else for (const line of linesOf(block)) reader.add(line);
    yield reader.take();
  }
  reader.close();
  yield reader.take();
}
