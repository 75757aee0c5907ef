import type { RuleContext } from "../types/rule.ts";
import type { Origin } from "./origins.ts";
import type { Visits } from "./visits.ts";

/**
 * The work on one input. Parsing gives the data, or a `Failure`.
 *
 * @internal
 */
export interface Run<Settings = { maxIssues: number }> extends RuleContext {
  readonly settings: Settings;
  /** How many faults end the parsing of a value. */
  limit: number;
  /** Whether defaults and converters act. */
  converts: boolean;
  /** How close the value is to the union's member that is being tried. */
  score: number;
  /** How many open nodes may come back to a value, or need its unknown keys. */
  watchers: number;
  /** What each copy was made from, while there are watchers. */
  origins: Map<unknown, Origin> | undefined;
  /** Results that were costly, while there are watchers. */
  visits: Visits | undefined;
  /** How many nodes have been visited, which measures what a result has cost. */
  visitCount: number;
}

/** Starts the work on one input. */
export function startRun<Settings extends Run["settings"]>(
  settings: Settings,
): Run<Settings> {
  return {
    settings,
    limit: settings.maxIssues,
    converts: true,
    score: 0,
    watchers: 0,
    origins: undefined,
    visits: undefined,
    visitCount: 0,
    "~cache": undefined,
  };
}
