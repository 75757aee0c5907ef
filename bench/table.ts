export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values: number[]): number {
  return values.reduce((product, value) => product * value) **
    (1 / values.length);
}

/** A number with three digits. */
export function figure(value: number): string {
  if (Number.isNaN(value)) return "";
  return value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);
}

/** Prints a Markdown table under a heading. */
export function printTable(
  title: string,
  head: string[],
  rows: (string | number)[][],
): void {
  console.log(`\n## ${title}\n`);
  for (const cells of [head, head.map(() => "---"), ...rows]) {
    console.log(`| ${cells.join(" | ")} |`);
  }
}

/** Runs Deno in this folder, and gives what it printed. */
export async function deno(...args: string[]): Promise<string> {
  const { success, stdout } = await new Deno.Command(Deno.execPath(), {
    args,
    cwd: import.meta.dirname,
    stderr: "inherit",
  }).output();
  if (!success) throw new Error(`Cannot run deno ${args.join(" ")}`);
  return new TextDecoder().decode(stdout);
}
