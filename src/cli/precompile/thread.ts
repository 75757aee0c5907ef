// The user's files run in a thread of their own. So each run sees them as they are now,
// and what they start, such as a server, ends with it.
import process from "node:process";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { Configs } from "../describe/load/compiler_options.ts";
import { attempt, CommandError } from "../command_error.ts";
import { type Job, type Made, runInGroups } from "../job.ts";
import { showProgress } from "../terminal.ts";
import { checkIsFile, projectOf } from "../project.ts";
import { realPathOf } from "../written/specifiers.ts";
import { type Order, precompile } from "./command.ts";

const START = `import(${
  JSON.stringify(import.meta.url)
}).then(({ serve }) => serve());`;

/** What the thread does. It answers each order with a result, or with a failure's message. */
export async function serve(): Promise<void> {
  for (const order of workerData as Order[]) {
    const made = await attempt(() => precompile(order));
    parentPort!.postMessage(made instanceof CommandError ? made.message : made);
  }
}

/** The results of the orders, up to one that ends the thread. */
function runThread(orders: Order[]): Promise<(Made | CommandError)[]> {
  const worker = new Worker(START, {
    eval: true,
    workerData: orders,
    stdout: true,
  });
  worker.stdout?.pipe(process.stderr);
  const results: (Made | CommandError)[] = [];
  return new Promise<(Made | CommandError)[]>((resolve) => {
    const stop = (why: string): void => {
      const { file } = orders[results.length]?.job ?? {};
      resolve(
        file
          ? [...results, new CommandError(`Cannot import ${file}: ${why}`)]
          : results,
      );
    };
    worker.on("message", (made: Made | string) => {
      results.push(typeof made === "string" ? new CommandError(made) : made);
      if (results.length === orders.length) resolve(results);
    });
    worker.on("error", (error) => stop(`${error}`));
    worker.on(
      "exit",
      () => stop("it has ended the program, or waits for ever."),
    );
  }).finally(() => worker.terminate());
}

/** Files under one `tsconfig.json` share a loader, and so a thread. */
async function orderFor(
  job: Job,
  configs: Configs,
): Promise<[Order, string | undefined]> {
  checkIsFile(job.file);
  const file = realPathOf(job.file);
  const imports = await configs.importsOf(projectOf(file), file);
  return [{ job, ...imports }, imports.tsconfig];
}

/** For each job, its result or its own failure. */
export function precompileAll(jobs: Job[]): Promise<(Made | CommandError)[]> {
  const configs = new Configs();
  return runInGroups(jobs, (job) => orderFor(job, configs), async (orders) => {
    const results = [];
    while (results.length < orders.length) {
      showProgress(`Precompiling ${orders[results.length].job.file}`);
      results.push(...await runThread(orders.slice(results.length)));
    }
    return results;
  });
}
