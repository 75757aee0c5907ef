// From rows with dates, bigints and further columns to their JSON text.
import assert from "node:assert/strict";
import * as S from "sury";
import * as z from "zod";
import * as t from "../src/builders/mod.ts";
import { row } from "./endpoint/rows.ts";
import { codecRow, transformRow } from "./endpoint/zod_rows.ts";
import { sink } from "./suite.ts";
import { time } from "./timing.ts";
import { Random, times } from "./workloads/random.ts";
import { makeRow } from "./workloads/rows.ts";

type Encode = (data: never) => unknown;

const WARM_UP_MS = 200;

const digits = S.to(S.string, S.bigint);
const date = S.to(S.string, S.date);
const suryRow = S.schema({
  id: digits,
  customer: S.string,
  status: S.union(["open", "paid"]),
  total: digits,
  createdAt: date,
  paidAt: S.union([date, null]),
  note: S.optional(S.string),
  lines: S.array(S.schema({ sku: S.string, count: S.number })),
});

const asText = (encode: Encode): Encode => (data) =>
  JSON.stringify(encode(data));

function encodersFor(isList: boolean): Record<string, Encode> {
  const ours = t.asJson(isList ? t.array(row) : row);
  const sury: S.Schema<unknown, unknown> = isList ? S.array(suryRow) : suryRow;
  const codec = z.compile(isList ? z.array(codecRow) : codecRow);
  const transform = z.compile(isList ? z.array(transformRow) : transformRow);
  return {
    ours: asText(t.compile(ours).parse),
    Sury: asText(S.encodeOrThrow(sury)),
    "Sury, to text": S.encodeOrThrow(sury, S.jsonString),
    "Zod, encode": asText((data) => codec.encode(data)),
    "Zod, transforms": asText((data) => transform.parse(data)),
    "the walk (aside)": asText(t.schema(ours).parse),
  };
}

for (const [group, length] of [["one row", 0], ["100 rows", 100]] as const) {
  const inputs = times(length ? 4 : 64, (seed) => {
    const random = new Random(seed);
    return length ? times(length, () => makeRow(random)) : makeRow(random);
  }) as never[];
  const encoders = encodersFor(length > 0);
  const contenders = Object.entries(encoders).map(([name, encode]) => {
    for (const input of inputs) {
      const [own, wanted] = [encode, encoders.ours].map((one) =>
        JSON.parse(one(input) as string)
      );
      assert.deepEqual(own, wanted, `${name} writes other JSON`);
    }
    // Reading a character makes V8 join a text that is still in pieces, as sending it would.
    const run = (): void => {
      for (const input of inputs) {
        sink.result = (encode(input) as string).charCodeAt(0);
      }
    };
    for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) {
      run();
    }
    return { name, inputs: inputs.length, run };
  });
  await time(group, contenders);
}
