// Runs `deno` with the given arguments, against the real `@std` packages if they
// resolve and against the adapters if not.
import { stdFlags } from "./support/std/flags.ts";

const flags = await stdFlags();
if (flags.length) {
  console.error(
    "JSR is out of reach: using the @std adapters in tests/support/std.",
  );
}

const [subcommand, ...rest] = Deno.args;
const { code } = await new Deno.Command(Deno.execPath(), {
  args: [subcommand, ...flags, ...rest],
}).spawn().status;
Deno.exit(code);
