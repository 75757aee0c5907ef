// Names the field that an unknown key probably meant.
import type { Plan } from "../../plan/plan.ts";
import type { Issue } from "../../types/issue.ts";
import { nodesAt, valueAt } from "./nodes_at.ts";

/** The fields that the object at a path may have, and has not. */
function absentFields(
  root: Plan,
  record: unknown,
  path: Issue["path"],
): string[] {
  const value = Object(valueAt(record, path));
  return nodesAt(root, record, path).flatMap(({ names }) => names)
    .filter((name) => !Object.hasOwn(value, name));
}

/** How many letters have to be added, dropped, replaced or swapped with a neighbour. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] &&
        a[i - 2] === b[j - 1];
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
        isSwap ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return rows[a.length][b.length];
}

/** `first_name` is `firstName`. */
function letters(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

function nearest(key: string, names: string[]): string | undefined {
  const written = letters(key);
  let best: string | undefined;
  let fewest = Infinity;
  for (const name of names) {
    const meant = letters(name);
    // One slip in three letters is still the same word.
    const limit = Math.floor(Math.max(written.length, meant.length) / 3);
    if (Math.abs(meant.length - written.length) > limit) continue;
    const slips = distance(written, meant);
    if (slips <= limit && slips < fewest) [best, fewest] = [name, slips];
  }
  return best;
}

/** The issue of an unknown key, with the field that it probably meant. */
export function withHint(issue: Issue, root: Plan, record: unknown): Issue {
  const { path, message } = issue;
  const meant = nearest(
    `${path.at(-1)}`,
    absentFields(root, record, path.slice(0, -1)),
  );
  return meant === undefined ? issue : {
    ...issue,
    message: `${message}. Did you mean ${JSON.stringify(meant)}?`,
  };
}
