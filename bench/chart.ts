// Measures speed and size beside the peers, and draws the chart of the README.
import { drawBars, type Panel } from "./draw_bars.ts";
import { measure } from "./measure.ts";
import { sizesOf } from "./parse_programs.ts";
import { figure, geometricMean } from "./table.ts";
import { main } from "./workloads/mod.ts";

/** Each contender's time over ours, as the mean of those of the five main workloads that it runs. */
async function speedOf(suite: string): Promise<Panel["bars"]> {
  const { first, of } = await measure(suite);
  return Object.keys(first[main[0].name]).filter((name) =>
    !name.endsWith("(aside)")
  ).map((contender) => {
    const run = main.filter(({ name }) => contender in first[name]);
    const value = of((times) =>
      geometricMean(
        run.map(({ name }) => times[name][contender] / times[name].ours),
      )
    );
    const isOurs = contender === "ours";
    const part = run.length < main.length ? ` (${run.length} of them)` : "";
    return {
      label: isOurs ? "Ours, compile" : contender + part,
      value,
      text: `${figure(value)}×`,
      isOurs,
    };
  });
}

const sizes = (await sizesOf("log-in")).filter(([library]) =>
  library !== "Ours, precompiled schema"
);

const panels: Panel[] = [
  {
    title: "Time to parse",
    note: "over ours, mean of five",
    bars: await speedOf("parse"),
  },
  {
    title: "Time of the guard",
    note: "over ours, mean of five",
    bars: await speedOf("guard"),
  },
  {
    title: "Bundle that parses a log-in",
    note: "minified and gzipped",
    bars: sizes.map(([library, bytes]) => ({
      label: library.replace(" `safeParse`", "").replaceAll("`", ""),
      value: bytes,
      text: `${(bytes / 1000).toFixed(1)} kB`,
      isOurs: library.startsWith("Ours"),
    })),
  },
];

await Deno.writeTextFile(
  new URL("../docs/figures.svg", import.meta.url),
  drawBars(panels),
);
