import { assertEquals, assertStringIncludes } from "@std/assert";
import { linesOf } from "../../examples/lines.ts";
import { deno, mayRun } from "../support/process.ts";
import { bytes, utf16, utf8 } from "../support/requests.ts";

const GOOD =
  '{"customer":"ada@example.com","lines":[{"sku":"tea","quantity":1,"price":1}]}';
const records = (args: string[], input?: Uint8Array<ArrayBuffer>) =>
  deno(["task", "-q", "records", ...args], input);

Deno.test({
  name: "the records script names each bad record and its line, and goes on",
  ignore: !mayRun,
  async fn() {
    const { code, stdout } = await records(["examples/orders.jsonl"]);
    assertEquals(stdout.replace(/not JSON.*/, "not JSON").trim().split("\n"), [
      "record 2 (line 3): customer: expected an email address",
      "record 2 (line 3): lines[0].quantity: expected at least 1",
      "record 2 (line 3): lines[0].price: expected a number, got a string",
      "record 3 (line 4): not JSON",
      "2 good, 2 bad",
    ]);
    assertEquals(code, 1);
  },
});

Deno.test({
  name: "the records script reads standard input, and says what it cannot read",
  ignore: !mayRun,
  async fn() {
    const good = await records([], utf8(`\ufeff${GOOD}\r\n${GOOD}`));
    assertEquals([good.code, good.stdout], [0, "2 good, 0 bad\n"]);

    const legacy = await records([], bytes(`"caf\xe9"\n${GOOD}\n`));
    assertEquals(
      legacy.stdout,
      "record 1 (line 1): not valid UTF-8; save the file as UTF-8\n1 good, 1 bad\n",
    );

    const missing = await records(["no_such_file.jsonl"]);
    assertEquals(missing.code, 2);
    assertStringIncludes(missing.stderr, "Cannot read no_such_file.jsonl");
  },
});

Deno.test("linesOf() splits alike in every encoding and at every chunk size", async () => {
  const text = "a\r\né😀\r\r\nb\nc";
  for (
    const encoded of [
      utf8(text),
      utf16(text, true),
      utf16("\ufeff" + text, true),
      utf16("\ufeff" + text, false),
    ]
  ) {
    for (const size of [1, 2, 3, 99]) {
      const chunks = Array.from(
        { length: Math.ceil(encoded.length / size) },
        (_, i) => encoded.slice(i * size, (i + 1) * size),
      );
      const lines = await Array.fromAsync(
        linesOf(ReadableStream.from(chunks)),
        (line) => new TextDecoder().decode(line),
      );
      assertEquals(lines, ["a", "é😀", "", "b", "c"]);
    }
  }
});
