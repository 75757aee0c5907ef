// Runs jobs of `describe` with one compiler for each project.
import fs from "node:fs";
import { attempt, CommandError } from "../command_error.ts";
import { type Job, runInGroups } from "../job.ts";
import { loadPackage } from "../packages.ts";
import { showProgress } from "../terminal.ts";
import { checkIsFile, compilerPath, projectOf } from "../project.ts";
import { folderOf } from "../written/specifiers.ts";
import { compileAll, type Entry } from "./load/compilation.ts";
import { Configs, type Settings } from "./load/compiler_options.ts";
import { Host, type Parsed } from "./load/host.ts";
import { moduleOf, requestOf } from "./load/requests.ts";
import { TYPESCRIPT } from "./load/typescript_package.ts";
import { type Reading, readTypes } from "./reading.ts";

interface Task extends Entry {
  job: Job;
  settings: Settings;
}

function prepare(job: Job, configs: Configs): [Task, Settings] {
  const module = moduleOf(job.file);
  // A package has to be found from where it is going to be imported.
  const place = "file" in module
    ? module.file
    : compilerPath(`${folderOf(job)}/~.ts`);
  job.use?.forEach(checkIsFile);
  const others = (job.use ?? []).map((one) =>
    compilerPath(fs.realpathSync(one))
  );
  showProgress("Loading TypeScript");
  const ts = loadPackage(TYPESCRIPT, place);
  const requests = job.words.map((word) => requestOf(ts, word));
  const settings = configs.settingsFor(ts, projectOf(place), place);
  return [{ job, settings, module, place, requests, others }, settings];
}

/** From one run to the next, it parses only the files that have changed. */
export class Describer {
  /** By the configuration that they have been read under. */
  readonly #parsed = new Map<string, Parsed>();

  /** For each job, what `make` makes of its types, or its own failure. */
  run<Made>(
    jobs: Job[],
    make: (
      job: Job,
      reading: Reading,
      settings: Settings,
    ) => Made | Promise<Made>,
  ): Promise<(Made | CommandError)[]> {
    const configs = new Configs();
    return runInGroups(jobs, (job) => prepare(job, configs), async (tasks) => {
      showProgress(`Reading ${tasks[0].job.file} and its imports`);
      const host = this.#hostFor(tasks[0]);
      const compilations = compileAll(host, tasks);
      const results = [];
      for (const [i, { job, others, settings }] of tasks.entries()) {
        const made = await attempt(() =>
          make(job, readTypes(job, compilations[i](), others), settings)
        );
        if (made instanceof CommandError) made.inputs = host.inputs();
        results.push(made);
      }
      return results;
    });
  }

  #hostFor({ settings, place }: Task): Host {
    const key = JSON.stringify([settings.ts.version, settings.options]);
    if (!this.#parsed.has(key)) this.#parsed.set(key, new Map());
    return new Host(settings, place, this.#parsed.get(key)!);
  }
}
