import assert from "node:assert/strict";
import fs from "node:fs";
import { compile, formatIssue, schema } from "@scope/tiny-validator";

export const read = (file: string) => fs.readFileSync(file, "utf8");
export const readAll = (pattern: string) =>
  fs.globSync(`node_modules/${pattern}`).sort().map((file) =>
    JSON.parse(read(file))
  );

/** The first issue of each input that is refused. Both engines have to give the same. */
export function refusals(description: unknown, inputs: unknown[]): string[] {
  assert.ok(inputs.length);
  const [walked, compiled] = [schema, compile].map((build) => {
    const { safeParse } = build(description as never);
    return inputs.map((input) => safeParse(input))
      .flatMap((result) => result.success ? [] : formatIssue(result.issues[0]));
  });
  assert.deepEqual(compiled, walked);
  return walked;
}

/** `good` all pass, and `bad` is refused at `place`. */
export function check(
  description: unknown,
  good: unknown[],
  bad: unknown,
  place: string,
) {
  assert.deepEqual(refusals(description, good), []);
  assert.equal(refusals(description, [bad])[0]?.split(": ")[0], place);
}
