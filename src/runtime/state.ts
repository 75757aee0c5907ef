import type { ParseState } from "../types/parser.ts";

/** Starts the parsing of one input. */
export function startParse<Settings extends ParseState["settings"]>(
  settings: Settings,
): ParseState<Settings> {
  return {
    settings,
    limit: settings.maxIssues,
    converts: true,
    explains: false,
    score: 0,
    remembers: 0,
    sources: undefined,
    memo: undefined,
    visitCount: 0,
    holder: undefined,
    key: undefined,
    "~cache": undefined,
  };
}
