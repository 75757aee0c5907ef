// How both parsers choose a member of a union, for a value that several may suit.
import { MAX_PROBED } from "../limits.ts";
import { type Attempt, Refusal } from "./closest.ts";
import { isFailure } from "./failure.ts";
import { merge } from "./merge.ts";
import { restored } from "./origins.ts";
import type { Run } from "./run.ts";

/** How an engine runs the members of its unions. */
export interface Engine<Member, Own extends Run> {
  /** Whether the value could pass, by what is quickly seen of it. */
  admits(value: unknown, member: Member): boolean;
  converts(member: Member): boolean;
  parse(value: unknown, run: Own, room: number, member: Member): unknown;
}

/** A member as generated code lists it. */
export interface Listed {
  parse(value: unknown, run: Run, room: number): unknown;
  admits?(value: unknown): boolean;
  converts?: true;
}

/** The engine of generated code. */
export const listed: Engine<Listed, Run> = {
  admits: (value, { admits }) => !admits || admits(value),
  converts: ({ converts }) => converts === true,
  parse: (value, run, room, member) => member.parse(value, run, room),
};

/** An attempt that is not thorough stops at its first fault. */
function startAttempt(run: Run, isThorough: boolean, converts: boolean): void {
  run.limit = isThorough ? Math.max(run.settings.maxIssues, MAX_PROBED) : 1;
  run.converts = converts;
  run.score = 0;
}

/**
 * The choice among the members on a route. The first that passes gives the data.
 * While that lacks keys of the input, later ones that pass add those that they
 * describe. The engine runs each member itself, so a trial takes no call stack.
 */
export class Trial<Member, Own extends Run> {
  readonly #value: unknown;
  readonly #run: Own;
  readonly #route: readonly Member[];
  readonly #engine: Engine<Member, Own>;
  // The run's state outside the trial.
  readonly #limit: number;
  readonly #converts: boolean;
  readonly #score: number;

  /** The position of the next member. */
  #next = 0;
  #hasResult = false;
  #result: unknown;
  /** What the members that convert have made of the value, where they have failed. */
  #attempts: Map<Member, Attempt> | undefined;

  constructor(
    value: unknown,
    run: Own,
    route: readonly Member[],
    engine: Engine<Member, Own>,
  ) {
    this.#value = value;
    this.#run = run;
    this.#route = route;
    this.#engine = engine;
    this.#limit = run.limit;
    this.#converts = run.converts;
    this.#score = run.score;
    if (route.length > 1) run.watchers++;
  }

  /** The member to try now, for which the run has been set up. */
  next(): Member | undefined {
    while (this.#next < this.#route.length) {
      const member = this.#route[this.#next++];
      if (!this.#engine.admits(this.#value, member)) continue;
      // A member that converts gets one attempt, which has to find its issues too.
      const converts = this.#converts && this.#engine.converts(member);
      startAttempt(this.#run, converts, converts);
      return member;
    }
  }

  /** Takes what that member has given. */
  take(result: unknown): void {
    const run = this.#run;
    const { length } = this.#route;
    if (!isFailure(result)) {
      const data = this.#hasResult ? merge(run, this.#result, result) : result;
      this.#result = data;
      this.#hasResult = true;
      if (this.#next < length && restored(run, data) === data) {
        this.#next = length;
      }
    } else if (!this.#hasResult && result.count === Infinity) {
      this.#result = result;
      this.#hasResult = true;
      this.#next = length;
    } else if (run.converts) {
      const attempt = { result, score: run.score };
      (this.#attempts ??= new Map()).set(this.#route[this.#next - 1], attempt);
    }
  }

  /** The data, or a failure that all of the union's `members` may explain. */
  end(room: number, members: readonly Member[]): unknown {
    const run = this.#run;
    run.limit = this.#limit;
    run.converts = this.#converts;
    run.score = this.#score;
    if (this.#route.length > 1) run.watchers--;
    return this.#hasResult ? this.#result : this.#refuse(room, members);
  }

  #refuse(room: number, members: readonly Member[]): Refusal {
    const attemptOf = (member: Member): Attempt =>
      this.#attempts?.get(member) ?? this.#probe(room, member);
    return new Refusal(this.#value, () => members.map(attemptOf));
  }

  /** Runs no converter. Parsing has ended by now, so the run's state is free to be set. */
  #probe(room: number, member: Member): Attempt {
    const run = this.#run;
    startAttempt(run, true, false);
    run.watchers = 1;
    const result = this.#engine.parse(this.#value, run, room, member);
    return { result, score: run.score };
  }
}
