import { bundle, gzippedSize } from "./bundle.ts";
import { deno, median, printTable } from "./table.ts";

interface Contender {
  name: string;
  file: string;
  size: number;
  times: number[];
}

/**
 * Bundles modules that export a `check`. It prints the size of each, and the median time from
 * loading it to the end of the first check, over so many `starts` of a new process.
 */
export async function printStarts(
  title: string,
  starts: number,
  entries: Record<string, string>,
): Promise<void> {
  const folder = await Deno.makeTempDir();
  try {
    const empty = `${folder}/empty.mjs`;
    await Deno.writeTextFile(empty, "export {};");
    const contenders: Contender[] = [];
    for (const [name, entry] of Object.entries(entries)) {
      const code = await bundle(entry, { peers: true });
      const file = `${folder}/${contenders.length}.mjs`;
      await Deno.writeTextFile(file, code);
      contenders.push({
        name,
        file,
        size: gzippedSize(code),
        times: [],
      });
    }
    for (let start = 0; start < starts; start++) {
      for (const { file, times } of contenders) {
        times.push(
          Number(
            await deno(
              "run",
              "--no-config",
              "--no-code-cache",
              "--allow-read",
              "--allow-env",
              "first_check.ts",
              file,
              empty,
            ),
          ),
        );
      }
    }
    const ours = median(contenders[0].times);
    printTable(
      title,
      ["Library", "Bytes", "Cold start", "Over the first"],
      contenders.map((
        { name, size, times },
      ) => [
        name,
        size,
        `${median(times).toFixed(2)} ms`,
        (median(times) / ours).toFixed(2),
      ]),
    );
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}
