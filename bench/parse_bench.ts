// The generated parser, beside the peers' fastest parse that leaves unknown keys out.
import * as zod from "zod";
import { compile } from "../mod.ts";
import {
  compiledPaseri,
  oursBy,
  Sury,
  Valibot,
  zodBy,
} from "./peers/parsers.ts";
import { compareOnWorkloads } from "./sets.ts";

await compareOnWorkloads({
  ours: oursBy(compile),
  Sury,
  Zod: zodBy(zod.compile),
  Valibot,
  Paseri: compiledPaseri,
});
