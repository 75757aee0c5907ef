// Building the product's description, making its schema, and parsing once.
import * as valibot from "valibot";
import { schema } from "../mod.ts";
import { paseriModule } from "./peers/paseri.ts";
import { paseriProduct } from "./product/paseri.ts";
import { valibotProduct } from "./product/valibot.ts";
import { zodProduct } from "./product/zod.ts";
import { compare, sink } from "./suite.ts";
import { formats } from "./workloads/formats.ts";
import { describeProduct } from "./workloads/product.ts";

const paseri = await paseriModule("index.ts");

await compare({
  ours: () => (input) =>
    (sink.result = schema(describeProduct() as never).safeParse(input)).success,
  Paseri: () =>
    paseri &&
    ((input) => (sink.result = paseriProduct(paseri).safeParse(input)).ok),
  Valibot: () => (input) =>
    (sink.result = valibot.safeParse(valibotProduct(), input)).success,
  Zod: () => (input) => (sink.result = zodProduct().safeParse(input)).success,
}, [formats[0]]);
