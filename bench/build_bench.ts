// Building the product's description, making its schema, and parsing once. It loads no other
// workload: long-lived plans would make V8 put these short-lived ones into its old generation.
import * as valibot from "valibot";
import { schema } from "../mod.ts";
import { paseriModule } from "./peers/paseri.ts";
import { paseriProduct } from "./product/paseri.ts";
import { valibotProduct } from "./product/valibot.ts";
import { zodProduct } from "./product/zod.ts";
import { type Check, sink, warm } from "./suite.ts";
import { time } from "./timing.ts";
import { formats } from "./workloads/formats.ts";
import { describeProduct } from "./workloads/product.ts";

/** Building runs far more code than parsing, which takes V8 longer to optimise. */
const WARM_UP_MS = 1000;

const paseri = await paseriModule("index.ts");
const [{ name: group, texts, revive }] = formats;

const contenders: Record<string, Check> = {
  ours: (input) =>
    (sink.result = schema(describeProduct() as never).safeParse(input)).success,
  ...paseri && {
    Paseri: (input: unknown) =>
      (sink.result = paseriProduct(paseri).safeParse(input)).ok,
  },
  Valibot: (input) =>
    (sink.result = valibot.safeParse(valibotProduct(), input)).success,
  Zod: (input) => (sink.result = zodProduct().safeParse(input)).success,
};

const timed = Object.entries(contenders).map(([name, check]) => {
  const inputs = texts.map((text) => JSON.parse(text, revive));
  function run(): void {
    if (!inputs.every(check)) throw new Error(`${name} refuses a ${group}`);
  }
  warm(run, WARM_UP_MS);
  return { name, inputs: inputs.length, run };
});

await time(group, timed);
