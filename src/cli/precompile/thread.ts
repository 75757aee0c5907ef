// The user's files run in a thread of their own. So each run sees them as they are now,
// and what they start, such as a server, ends with it.
import process from "node:process";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { Configs } from "../describe/load/compiler_options.ts";
import { attempt, Failure } from "../failure.ts";
import type { Job, Made } from "../job.ts";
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
    parentPort!.postMessage(made instanceof Failure ? made.message : made);
  }
}

/** The results of the orders, up to one that ends the thread. */
function runThread(orders: Order[]): Promise<(Made | Failure)[]> {
  const worker = new Worker(START, {
    eval: true,
    workerData: orders,
    stdout: true,
  });
  worker.stdout?.pipe(process.stderr);
  const results: (Made | Failure)[] = [];
  return new Promise<(Made | Failure)[]>((resolve) => {
    const stop = (why: string): void => {
      const { file } = orders[results.length]?.job ?? {};
      resolve(
        file
          ? [...results, new Failure(`Cannot import ${file}: ${why}`)]
          : results,
      );
    };
    worker.on("message", (made: Made | string) => {
      results.push(typeof made === "string" ? new Failure(made) : made);
      if (results.length === orders.length) resolve(results);
    });
    worker.on("error", (error) => stop(`${error}`));
    worker.on(
      "exit",
      () => stop("it has ended the program, or waits for ever."),
    );
  }).finally(() => worker.terminate());
}

async function orderFor(job: Job, configs: Configs): Promise<Order> {
  checkIsFile(job.file);
  const file = realPathOf(job.file);
  return { job, ...await configs.importsOf(projectOf(file), file) };
}

/** For each job, its result or its own failure. */
export async function precompileAll(jobs: Job[]): Promise<(Made | Failure)[]> {
  const configs = new Configs();
  const results = new Map<Job, Made | Failure>();
  const groups = new Map<string | undefined, Order[]>();
  for (const job of jobs) {
    const order = await attempt(() => orderFor(job, configs));
    if (order instanceof Failure) results.set(job, order);
    else if (groups.has(order.tsconfig)) {
      groups.get(order.tsconfig)!.push(order);
    } else groups.set(order.tsconfig, [order]);
  }
  for (const orders of groups.values()) {
    while (orders.length) {
      showProgress(`Precompiling ${orders[0].job.file}`);
      for (const made of await runThread([...orders])) {
        results.set(orders.shift()!.job, made);
      }
    }
  }
  return jobs.map((job) => results.get(job)!);
}
