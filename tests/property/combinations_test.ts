// For a long run: deno task test:some tests/property/combinations_test.ts -- --descriptions=200000
import { assert } from "@std/assert";
import * as builders from "../../src/builders/mod.ts";
import * as described from "../../src/described/mod.ts";
import { engines } from "../support/engines.ts";
import { checkSeed } from "./combination_check.ts";
import { RUNS } from "./inputs.ts";

const option = (name: string) =>
  Deno.args.find((arg) => arg.startsWith(`--${name}=`))?.split("=")[1];

Deno.test("every combination of builders means what the reference parser says", () => {
  const wanted = Number(option("descriptions") ?? RUNS.numRuns * 8);
  const tally = {
    descriptions: 0,
    inputs: 0,
    passed: 0,
    changed: 0,
    steps: 0,
    encoded: 0,
  };
  let seed = Number(option("seed") ?? RUNS.seed);
  while (tally.descriptions < wanted) {
    const library = { ...builders, ...described };
    checkSeed(seed++, library, Object.values(engines), tally);
  }
  if (option("descriptions")) console.log(tally);
  const { inputs, passed, changed, steps, encoded } = tally;
  assert(
    passed > inputs / 4 && passed < inputs * 0.9 && changed > inputs / 10 &&
      steps > inputs / 10 && encoded > inputs / 10,
    `The draws are lopsided: ${JSON.stringify(tally)}`,
  );
});
