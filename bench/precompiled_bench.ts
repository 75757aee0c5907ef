// The precompiled guard, beside the peers that work without code generation. Run it
// with `--v8-flags=--disallow-code-generation-from-strings`.
import { precompiled, typia } from "./peers/ahead_of_time.ts";
import { walkingPeers } from "./peers/walking.ts";
import { compareOnWorkloads } from "./sets.ts";

await compareOnWorkloads({
  ours: precompiled,
  ...walkingPeers,
  "typia (aside)": typia,
});
