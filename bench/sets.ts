import { compare, type Contender } from "./suite.ts";
import { everyday } from "./workloads/everyday.ts";
import { formats } from "./workloads/formats.ts";
import { extra, main } from "./workloads/mod.ts";

/**
 * Times the five main workloads, or the "real", "everyday" or "formats" ones, or the extra one
 * that the first argument names. An extra one stands in for the plain orders, whose description it shares.
 */
export async function compareOnWorkloads(
  contenders: Record<string, Contender>,
): Promise<void> {
  if (Deno.args[0] === "real") {
    return compare(contenders, (await import("./workloads/real.ts")).real);
  }
  if (Deno.args[0] === "everyday") return compare(contenders, everyday);
  if (Deno.args[0] === "formats") return compare(contenders, formats);
  const chosen = extra.find(({ name }) => name === Deno.args[0]);
  if (!chosen) return compare(contenders, main);
  await compare(
    contenders,
    main.map((workload) =>
      workload.description === chosen.description ? chosen : workload
    ),
    [chosen],
  );
}
