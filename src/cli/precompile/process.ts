// The user's files run in a process of their own. So each run sees them as they are now, under
// their own project's configuration, and what they start, such as a server, ends with it.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { attempt, CommandError } from "../command_error.ts";
import { lockFlags } from "../deno.ts";
import { Configs } from "../describe/load/compiler_options.ts";
import { type Job, type Made, type Results, runInGroups } from "../job.ts";
import { checkIsFile, projectOf, RUNS_ON_DENO } from "../project.ts";
import { withTemporaryFolder } from "../temporary.ts";
import { showProgress } from "../terminal.ts";
import { libraryFor } from "../written/library.ts";
import { realPathOf } from "../written/specifiers.ts";
import { type Order, precompile } from "./command.ts";
import { filesLoadedBy } from "./loaded_files.ts";

/** The two processes talk through files, since the user's code may print anything. */
const ORDERS = "orders.json";
const ANSWERS = "answers.jsonl";

type Answer = Made | { fault: string; inputs: string[] };

/** What the other process does. It answers each order in `folder`, and then ends. */
export async function serve(
  folder: string,
  cwd: string,
  findsInputs: boolean,
): Promise<never> {
  process.chdir(cwd);
  const orders = fs.readFileSync(path.join(folder, ORDERS), "utf8");
  for (const order of JSON.parse(orders) as Order[]) {
    const made = await attempt(() => precompile(order));
    const { file } = order.job;
    const inputs = [file, ...findsInputs ? await filesLoadedBy(file) : []];
    const answer: Answer = made instanceof CommandError
      ? { fault: made.message, inputs: [...inputs, ...made.inputs] }
      : { ...made, inputs };
    fs.appendFileSync(
      path.join(folder, ANSWERS),
      `${JSON.stringify(answer)}\n`,
    );
  }
  return process.exit(0);
}

function resultOf(line: string): Made | CommandError {
  const answer: Answer = JSON.parse(line);
  if (!("fault" in answer)) return answer;
  const { fault, inputs } = answer;
  return Object.assign(new CommandError(fault), { inputs });
}

/** The results of the orders, up to one that ends the process. */
function runProcess(
  orders: Order[],
  findsInputs: boolean,
  folder: string,
): Results<Made> {
  fs.writeFileSync(path.join(folder, ORDERS), JSON.stringify(orders));
  fs.writeFileSync(path.join(folder, ANSWERS), "");
  const file = realPathOf(orders[0].job.file);
  const start = `import(${JSON.stringify(import.meta.url)})
    .then(({ serve }) => serve(...${
    JSON.stringify([folder, process.cwd(), findsInputs])
  }));`;
  const { error, stdout, stderr } = spawnSync(
    process.execPath,
    RUNS_ON_DENO
      ? ["eval", "--quiet", ...lockFlags(file, folder), start]
      : [...process.execArgv, "--eval", start],
    {
      // Deno looks for its configuration in the folder that it starts in.
      cwd: RUNS_ON_DENO ? path.dirname(file) : ".",
      encoding: "utf8",
      maxBuffer: 2 ** 30,
    },
  );
  if (error) throw new CommandError(`Cannot run ${file}: ${error.message}`);
  const results = fs.readFileSync(path.join(folder, ANSWERS), "utf8")
    .split("\n").slice(0, -1).map(resultOf);
  const output = stdout + stderr;
  const unanswered = orders[results.length]?.job.file;
  if (!unanswered) {
    process.stderr.write(output);
    return results;
  }
  const fault =
    `Cannot import ${unanswered}: it has ended the program, or waits for ever.`;
  return [...results, new CommandError(`${fault}\n${output}`.trim())];
}

/** Files under one configuration share a loader, and so a process. */
function orderFor(job: Job, configs: Configs): [Order, string | undefined] {
  checkIsFile(job.file);
  const file = realPathOf(job.file);
  const project = projectOf(file);
  const imports = configs.importsOf(project, file);
  return [
    { job, ...imports, library: libraryFor(job, [file]) },
    imports.tsconfig ?? project.config,
  ];
}

/**
 * For each job, its result or its own failure. With `findsInputs`, each lists all the files
 * that have been imported for it, which takes longer.
 */
export function precompileAll(
  jobs: Job[],
  findsInputs = false,
): Promise<Results<Made>> {
  const configs = new Configs();
  return runInGroups(jobs, (job) => orderFor(job, configs), (orders) => {
    const results: Results<Made> = [];
    while (results.length < orders.length) {
      const left = orders.slice(results.length);
      showProgress(`Precompiling ${left[0].job.file}`);
      results.push(
        ...withTemporaryFolder((folder) =>
          runProcess(left, findsInputs, folder)
        ),
      );
    }
    return results;
  });
}
