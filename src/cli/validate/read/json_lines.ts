// Reads JSON Lines a chunk at a time, so that memory does not grow with the file.
import { Buffer } from "node:buffer";
import type { Batch, Fault } from "../fault.ts";
import { inMebibytes, MAX_LINE } from "../limits.ts";
import { type Chunks, decode, encodingFault, LINE_FEED } from "./bytes.ts";
import { faultsIn, type Tools } from "./json.ts";

const TOO_LONG = Symbol();

/** Runs of whole lines, each without its last line feed. A line past the limit is skipped. */
async function* blocksOf(
  chunks: Chunks,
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

function checkLines(
  tools: Tools,
  lines: (string | Buffer)[],
  firstLine: number,
): Batch {
  const batch: Batch = { records: 0, faults: [] };
  lines.forEach((line, i) => {
    const isText = typeof line === "string";
    if (isText && !line.trim()) return;
    batch.records++;
    // Files that have been joined keep a byte-order mark each.
    const faults = isText
      ? faultsIn(
        tools,
        line[0] === "\ufeff" ? line.slice(1) : line,
        firstLine + i,
      )
      : [encodingFault(line, firstLine + i)];
    if (faults) batch.faults.push(...faults);
  });
  return batch;
}

export async function* readJsonLines(
  tools: Tools,
  chunks: Chunks,
): AsyncGenerator<Batch> {
  let next = 1;
  for await (const block of blocksOf(chunks)) {
    if (block === TOO_LONG) {
      yield { records: 1, faults: [tooLong(next++)] };
      continue;
    }
    const lines = linesOf(block);
    yield checkLines(tools, lines, next);
    next += lines.length;
  }
}
