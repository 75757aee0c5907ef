// Checks a JSON Lines file of orders, or standard input. It prints each bad
// record's number and faults, and exits with 1 if there is any.
//
//   deno task records examples/orders.jsonl
import { JsonParseStream } from "@std/json";
import { formatIssue } from "../mod.ts";
import { ValidateStream } from "../src/stream.ts";
import { chunksOf, linesOf } from "./lines.ts";
import { order } from "./order.ts";

let line = 0;
let records = 0;
let bad = 0;

function complain(faults: string[]): void {
  bad++;
  for (const fault of faults) {
    console.log(`record ${records} (line ${line}): ${fault}`);
  }
}

// `JsonParseStream` drops a blank line without a trace, so its output cannot be
// counted to find a line. A broken line ends it, with an error that names no
// line. So it is given one line at a time, and replaced when it breaks.
function lineParser(): (text: string) => Promise<unknown> {
  const { readable, writable } = new JsonParseStream();
  const reader = readable.getReader();
  const writer = writable.getWriter();
  return async (text) =>
    (await Promise.all([reader.read(), writer.write(text)]))[0].value;
}

async function check(file: Pick<Deno.FsFile, "read">): Promise<void> {
  const validation = new ValidateStream(order, {
    onInvalid: ({ issues }) => complain(issues.map(formatIssue)),
  });
  // A real program would store the good orders here.
  const stored = validation.readable.pipeTo(new WritableStream());
  const validator = validation.writable.getWriter();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let parse = lineParser();

  for await (const bytes of linesOf(chunksOf(file))) {
    line++;
    let text: string | undefined;
    let value;
    try {
      text = decoder.decode(bytes);
      if (!text.trim()) continue;
      value = await parse(text);
    } catch (error) {
      records++;
      complain([
        text
          ? `not JSON: ${(error as Error).message}`
          : "not valid UTF-8; save the file as UTF-8",
      ]);
      parse = lineParser();
      continue;
    }
    records++;
    await validator.write(value);
  }
  await validator.close();
  await stored;
}

const [path = "-"] = Deno.args;
try {
  await check(
    path === "-" ? Deno.stdin : await Deno.open(path),
  );
} catch (error) {
  console.error(
    `Cannot read ${path === "-" ? "standard input" : path} past line ${line}: ${
      (error as Error).message
    }`,
  );
  Deno.exit(2);
}
console.log(`${records - bad} good, ${bad} bad`);
Deno.exit(bad ? 1 : 0);
