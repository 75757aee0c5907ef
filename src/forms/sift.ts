import { spread } from "../plan/graph.ts";
import type { Plan } from "../plan/plan.ts";
import type { Keyed } from "../values.ts";
import { splitName } from "./names.ts";

/** An object's names that some member describes, and the others. */
export type Sifted = [kept: Keyed, dropped: Keyed];

/**
 * Makes the function that takes undescribed names out before a union's members
 * are tried, so that no member spends time on them. It leaves the first `spared`
 * of them in, for exact objects to report. Gives nothing if any name may count.
 */
export function sifterFor(
  union: Plan,
  spared: number,
): ((input: Keyed) => Sifted) | undefined {
  const plans = [
    ...spread(
      [union],
      ({ type, parts }) => type === "union" || type === "variant" ? parts : [],
    ),
  ];
  const mayNeedAll = plans.some(({ type, rest, converters }) =>
    type === "unknown" || converters.length || type !== "array" && rest
  );
  if (mayNeedAll) return undefined;

  const firstSteps = new Set(
    plans.flatMap((plan) => plan.type === "object" ? plan.names : [])
      .map((name) => splitName(name)[0]),
  );
  const hasList = plans.some(({ type }) => type === "array");
  return (input) => {
    const kept: [string, unknown][] = [];
    const dropped: [string, unknown][] = [];
    let unknown = 0;
    for (const entry of Object.entries(input)) {
      const [first] = splitName(entry[0]);
      const isKnown = firstSteps.has(first) || hasList && /^\d*$/.test(first);
      (isKnown || ++unknown <= spared ? kept : dropped).push(entry);
    }
    return dropped.length
      ? [Object.fromEntries(kept), Object.fromEntries(dropped)]
      : [input, {}];
  };
}
