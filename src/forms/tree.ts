// The names of a text source, such as `rows[0].n`, as a tree. A group is an object
// of the names under one step, less that step. Each is split once, when it is first
// entered, so all members of a union meet the very same groups below it.
import { cached } from "../runtime/context.ts";
import { addTo, isArray, type Keyed } from "../values.ts";

/** How many steps a name may have, if it is to be followed. */
export const MAX_STEPS = 16;

/** One name of a group. `a[b].c` has the step `a` and the tail `[b].c`. */
export interface Name {
  whole: string;
  step: string;
  tail: string;
}

/** Most names are a single step, and need no splitting. */
export function hasSteps(whole: string): boolean {
  return whole.includes(".") || whole.includes("[");
}

export function splitName(whole: string): Name {
  const match = /^\[([^\]]*)\](?=$|[.[])|^[^.[]*/.exec(whole)!;
  return {
    whole,
    step: match[1] ?? match[0],
    tail: whole.slice(match[0].length),
  };
}

export function hasTooManySteps({ tail }: Name): boolean {
  return tail.split(/[.[]/, MAX_STEPS + 1).length > MAX_STEPS;
}

/** A tail as a name of its own. A last step loses its brackets. */
function asName(tail: string): string {
  if (tail.startsWith(".")) return tail.slice(1);
  const { step, tail: rest } = splitName(tail);
  if (step + rest === tail) return tail;
  return rest && /^$|[.[]/.test(step) ? tail : step + rest;
}

/** What has been sent under one step: the tail of each name, and its value. */
type Branch = [tail: string, value: unknown][];

const joined = (values: unknown[]): unknown =>
  values.length > 1 ? values.flat() : values[0];

/** A step's own value, or else its group. In that, its own value counts as `name[]`. */
function valueOf(branch: Branch): unknown {
  if (branch.every(([tail]) => !tail)) {
    return joined(branch.map(([, value]) => value));
  }
  const group = new Map<string, unknown[]>();
  for (const [tail, value] of branch) {
    // A hidden, blank field before the real ones only says that the form has them.
    if (tail || value !== "") addTo(group, tail && asName(tail), value);
  }
  return Object.fromEntries(
    [...group].map(([name, values]) => [name, joined(values)]),
  );
}

/** Compares as numbers do, however many digits there are. */
function byIndex([a]: [string, Branch], [b]: [string, Branch]): number {
  return a.length - b.length || (a < b ? -1 : 1);
}

/** A group, with its names split. */
export class Level {
  readonly names: Name[];
  readonly #group: Keyed;
  /** By the positions of the names that they were made of. */
  readonly #values: Record<string, unknown> = {};
  #items: unknown;

  constructor(group: Keyed) {
    this.#group = group;
    this.names = Object.keys(group).map(splitName);
  }

  /** What the names at these positions hold, by what is left of each. */
  valueAt(positions: number[], tailAt: (position: number) => string): unknown {
    const branch = positions.map((i): Branch[0] => [
      tailAt(i),
      this.#group[this.names[i].whole],
    ]);
    if (branch.length === 1 && !branch[0][0]) return branch[0][1];
    return this.#values[`${positions} ${branch[0][0].length}`] ??= valueOf(
      branch,
    );
  }

  /**
   * The list that was sent under `name[]` and `name[7]`. Indexes give only the
   * order. With any other step the group stays as it is, and gets an issue.
   */
  items(): unknown {
    return this.#items ??= this.#findItems();
  }

  #findItems(): unknown {
    const indexed = new Map<string, Branch>();
    const rows = new Map<string, Branch>();
    const plain: unknown[][] = [];
    for (const name of this.names) {
      const { whole, step, tail } = name;
      const value = this.#group[whole];
      const values = isArray(value) ? value : [value];
      if (!isItem(name) || hasTooManySteps(name)) return this.#group;
      if (step) addTo(indexed, step.replace(/^0+/, ""), [tail, value]);
      // Under `rows[][n]`, each further value belongs to a further row.
      else if (tail) {
        values.forEach((value, row) => addTo(rows, `${row}`, [tail, value]));
      } else plain.push(values);
    }
    const branches = [...[...indexed].sort(byIndex), ...rows];
    return branches.map(([, branch]) => valueOf(branch)).concat(plain.flat());
  }
}

export function isItem({ step }: Name): boolean {
  return /^\d*$/.test(step);
}

/** The one level that a group has while an input is parsed. */
export function levelOf(group: Keyed, context: unknown): Level {
  return cached(context, group, () => new Level(group));
}
