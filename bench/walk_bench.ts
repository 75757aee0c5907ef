// The walk, beside the peers that work without code generation. Run it with
// `--v8-flags=--disallow-code-generation-from-strings`.
import { is } from "../mod.ts";
import { walkingPeers } from "./peers/walking.ts";
import { compareOnWorkloads } from "./sets.ts";

await compareOnWorkloads({
  ours: (description) => (input) => is(input, description),
  ...walkingPeers,
});
