import path from "node:path";
import { CommandError } from "../../command_error.ts";
import type { Batch } from "../fault.ts";
import {
  type Chunks,
  decode,
  encodingFault,
  normalised,
  readAll,
} from "./bytes.ts";
import { readJson, readJsonWithComments, type Tools } from "./json.ts";
import { readJsonLines } from "./json_lines.ts";
import { readYaml } from "./yaml.ts";
import type { Yaml } from "./yaml_api.ts";

/** Each format, with its extensions. A name without one is JSON's, as that of a pipe. */
const EXTENSIONS = {
  jsonl: /^\.(jsonl|ndjson|ldjson|jsonlines|geojsonl)$/i,
  jsonc: /^\.jsonc$/i,
  json: /^(\..*json|\.har|\.webmanifest|)$/i,
  yaml: /^\.ya?ml$/i,
};

export type Format = keyof typeof EXTENSIONS;

export const FORMATS: Format[] = ["json", "jsonc", "jsonl", "yaml"];

/** The format that `--format` names, by any of its extensions. */
export function formatNamed(name: string): Format | undefined {
  return formatFor(`.${name}`);
}

function formatFor(extension: string): Format | undefined {
  return (Object.keys(EXTENSIONS) as Format[]).find((one) =>
    EXTENSIONS[one].test(extension)
  );
}

export function formatOf(file: string): Format {
  const format = formatFor(path.extname(file));
  if (format) return format;
  throw new CommandError(
    `Cannot tell the format of ${file} by its name. Add --format with one of: ${
      FORMATS.join(", ")
    }.`,
  );
}

/** Checks the records of a file. `yaml` has to be there for that format. */
export async function* readFile(
  tools: Tools & { yaml: Yaml | undefined },
  format: Format,
  file: Chunks,
): AsyncGenerator<Batch> {
  const chunks = normalised(file);
  if (format === "jsonl") return yield* readJsonLines(tools, chunks);
  const bytes = await readAll(chunks);
  const source = decode(bytes);
  if (source === undefined) {
    yield { records: 0, faults: [encodingFault(bytes)] };
  } else if (format === "json") yield* readJson(tools, source);
  else if (format === "jsonc") yield* readJsonWithComments(tools, source);
  else yield* readYaml(tools.yaml!, tools.check, source);
}
