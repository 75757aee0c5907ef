import { assert, assertEquals, assertRejects } from "@std/assert";
import { JsonParseStream } from "@std/json";
import { assertType, type IsExact } from "@std/testing/types";
import { compile, ValidationError } from "../mod.ts";
import {
  type InvalidRecord,
  ValidateStream,
  type ValidateStreamOptions,
} from "../src/stream.ts";

const point = compile<{ x: number }>({ x: { type: "number" } });

const points = (options?: ValidateStreamOptions) =>
  ReadableStream.from(['{"x":1,"z":0}', "", '{"x":2}', '{"x":"3"}', '{"x":4}'])
    .pipeThrough(new JsonParseStream())
    .pipeThrough(new ValidateStream(point, options));

Deno.test("ValidateStream gives the good records, then fails with the bad one's index", async () => {
  const seen: unknown[] = [];
  const error = await assertRejects(async () => {
    for await (const record of points()) {
      assertType<IsExact<typeof record, { x: number }>>(true);
      seen.push(record);
    }
  }, ValidationError);
  assertEquals(seen, [{ x: 1 }, { x: 2 }]);
  assertEquals(
    error.message,
    "Invalid record at index 2:\nx: expected a number, got a string",
  );
  assertEquals(error.issues[0].path, ["x"]);
});

Deno.test("ValidateStream reports and skips with onInvalid, and waits for it", async () => {
  const events: unknown[] = [];
  const onInvalid = async (record: InvalidRecord) => {
    await new Promise((resolve) => setTimeout(resolve));
    events.push(record);
  };
  for await (const { x } of points({ onInvalid })) events.push(x);
  const issues = [{
    code: "invalid_type",
    path: ["x"],
    message: "expected a number, got a string",
  }];
  assertEquals(events, [1, 2, { index: 2, value: { x: "3" }, issues }, 4]);
});

Deno.test("ValidateStream fails with what onInvalid throws", async () => {
  const onInvalid = () => Promise.reject(new RangeError("enough"));
  await assertRejects(
    () => Array.fromAsync(points({ onInvalid })),
    RangeError,
    "enough",
  );
});

Deno.test("ValidateStream reads no further ahead than its consumer", async () => {
  let made = 0;
  const endless = new ReadableStream({
    pull: (output) => output.enqueue({ x: ++made }),
  });
  for await (const { x } of endless.pipeThrough(new ValidateStream(point))) {
    await new Promise((resolve) => setTimeout(resolve));
    assert(made - x <= 4, `${made} made for ${x} read`);
    if (x === 10) break;
  }
});
