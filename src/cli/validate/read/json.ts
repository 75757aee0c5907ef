import type { TypeScript } from "../../describe/load/typescript_api.ts";
import type { Batch, Check, Fault } from "../fault.ts";
import { locatorFor } from "./json_offsets.ts";
import { syntaxFaultIn } from "./json_syntax.ts";
import { tokensOf, withoutComments } from "./json_tokens.ts";
import { Text } from "./text.ts";

/** What every reader works with. */
export interface Tools {
  check: Check;
  ts: TypeScript;
}

/**
 * The faults of a file, or of its line of that number; nothing if it fits. `source` is the
 * same text with its comments. Only a text with faults is scanned for positions.
 */
export function faultsIn(
  { check, ts }: Tools,
  json: string,
  line: number | undefined,
  source = json,
): Fault[] | undefined {
  let record: unknown;
  try {
    record = JSON.parse(json);
  } catch {
    const fault = syntaxFaultIn(tokensOf(ts, json), line !== undefined);
    return [new Text(source, line).faultOf(fault)];
  }
  const issues = check(record);
  return issues &&
    new Text(source, line).place(
      issues,
      locatorFor(issues, tokensOf(ts, json)),
    );
}

export function* readJson(
  tools: Tools,
  source: string,
  json = source,
): Generator<Batch> {
  if (json.trim()) {
    yield {
      records: 1,
      faults: faultsIn(tools, json, undefined, source) ?? [],
    };
  }
}

export function readJsonWithComments(
  tools: Tools,
  source: string,
): Generator<Batch> {
  return readJson(tools, source, withoutComments(tools.ts, source));
}
