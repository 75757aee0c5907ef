import type { Batch } from "../fault.ts";
import type { Format } from "../formats.ts";
import {
  type Chunks,
  decode,
  encodingFault,
  normalised,
  readAll,
} from "./bytes.ts";
import { readJson, readJsonWithComments, type Tools } from "./json.ts";
import { readJsonLines } from "./json_lines.ts";
import { readYaml, type YamlOptions } from "./yaml.ts";
import type { Yaml } from "./yaml_api.ts";

interface Options extends Tools, YamlOptions {
  /** It has to be there for that format. */
  yaml: Yaml | undefined;
  /** Whether the data is a program's output, which may be several JSON values. */
  isPipe?: boolean;
}

/** Whether a text starts with one value as `jq` prints it, and goes on with another. */
function hasSeveralValues(source: string): boolean {
  const end = (/^[[{]\s*\n/.test(source) ? /\n[\]}]\s*\n/ : /\n/).exec(source);
  if (!end) return false;
  try {
    JSON.parse(source.slice(0, end.index + end[0].length));
    return true;
  } catch {
    // The reader of the whole text says what is wrong with it.
    return false;
  }
}

/** Checks the records of a file. */
export async function* readFile(
  options: Options,
  format: Format,
  file: Chunks,
): AsyncGenerator<Batch> {
  const chunks = normalised(file);
  if (format === "jsonl") return yield* readJsonLines(options, chunks);
  const bytes = await readAll(chunks);
  const source = decode(bytes);
  if (source === undefined) {
    yield { records: 0, faults: [encodingFault(bytes)] };
  } else if (format === "yaml") yield* readYaml(options.yaml!, options, source);
  else if (format === "jsonc") yield* readJsonWithComments(options, source);
  else if (options.isPipe && hasSeveralValues(source.trim())) {
    yield* readJsonLines(options, [bytes]);
  } else yield* readJson(options, source);
}
