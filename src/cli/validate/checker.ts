// From the type that the command line names to a check of one record.
import { planFor } from "../../json_schema/sides.ts";
import { compile } from "../../schema/compile.ts";
import type { Issue } from "../../types/issue.ts";
import type { Keyed } from "../../values.ts";
import { isName } from "../code.ts";
import { Describer } from "../describe/describer.ts";
import { notesOn } from "../describe/notes.ts";
import { CommandError } from "../command_error.ts";
import type { Job } from "../job.ts";
import { descriptionOf } from "./description.ts";
import type { Check } from "./fault.ts";
import { withHint } from "./hints.ts";
import { doubtsFor } from "./large_numbers.ts";
import { MAX_FAULTS } from "./limits.ts";
import type { Tools } from "./read/json.ts";

export interface Target {
  file: string;
  type: string;
  use?: string[] | undefined;
  strict?: boolean | undefined;
}

/** Editors read this key of a file to find its JSON Schema. */
function isSchemaKey({ code, path }: Issue): boolean {
  return code === "unknown_key" && path.length === 1 && path[0] === "$schema";
}

function checkFor(description: unknown, strict: boolean): Check {
  const { safeParse } = compile<unknown>(description as never, {
    unknownKeys: strict ? "reject" : "keep",
    maxIssues: MAX_FAULTS,
    facts: true,
  });
  const plan = planFor(description, "input");
  function issuesOf(record: unknown): Issue[] | undefined {
    const result = safeParse(record);
    if (result.success === true) return undefined;
    if (result.issues.some(isSchemaKey)) {
      const { $schema: _, ...data } = record as Keyed;
      return issuesOf(data);
    }
    return result.issues.map((issue) =>
      issue.code === "unknown_key" ? withHint(issue, plan, record) : issue
    );
  }
  const doubtsIn = doubtsFor(plan);
  if (!doubtsIn) return issuesOf;
  return (record) => {
    const findings = [...issuesOf(record) ?? [], ...doubtsIn(record)];
    return findings.length ? findings : undefined;
  };
}

/** The types that are spelt like a name, and that no module can export. */
const KEYWORD_TYPE =
  /^(string|number|boolean|bigint|object|unknown|any|null|true|false)$/;

/** Nothing is written, so an expression such as `Order[]` needs no name. */
function requestFor(type: string): string {
  const [start] = type.split("=");
  const isExport = start.split(".").every(isName) && !KEYWORD_TYPE.test(type);
  return isExport ? type : `Data=${type}`;
}

export async function loadType(
  { file, type, use, strict = false }: Target,
): Promise<Tools & { notes: string[] }> {
  const job: Job = {
    command: "describe",
    file,
    words: [requestFor(type)],
    use,
    json: true,
    tags: true,
    trust: true,
    opensEmptyTypes: true,
  };
  const [tools] = await new Describer().run(
    [job],
    async (_, reading, { ts }) => ({
      check: checkFor(await descriptionOf(job, reading), strict),
      ts,
      notes: notesOn(reading.reader, reading.uses, reading.declarations),
    }),
  );
  if (tools instanceof CommandError) throw tools;
  return tools;
}
