// How both parsers choose a member of a union, for a value that several may suit.
import { CHEAP_VISITS, MAX_PROBED } from "../limits.ts";
import { type Attempt, Refusal } from "./closest.ts";
import { type Failure, isFailure, STEPPED, valueOf } from "./failure.ts";
import { merge } from "./merge.ts";
import { restored } from "./origins.ts";
import type { Run } from "./run.ts";

/**
 * How an engine runs the members of its unions.
 *
 * @internal
 */
export interface Engine<Member, Own extends Run> {
  /** Whether the value could pass, by what is quickly seen of it. */
  admits(value: unknown, member: Member): boolean;
  converts(member: Member): boolean;
  parse(value: unknown, run: Own, room: number, member: Member): unknown;
}

/**
 * A member as generated code lists it.
 *
 * @internal
 */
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
  readonly #watchers: number;
  readonly #visitCount: number;

  /** Whether members run with a watcher, so that their results are cached and traced. */
  #isWatched: boolean;
  /** The position of the next member. */
  #next = 0;
  #hasResult = false;
  #result: unknown;
  /** What the members that convert have made of the value, where they have failed. */
  #attempts: Map<Member, Attempt> | undefined;

  /** Starts a trial, which `end` has to finish. */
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
    this.#watchers = run.watchers;
    this.#visitCount = run.visitCount;
    this.#isWatched = run.converts && route.length > 1 &&
      route.some(engine.converts);
  }

  /** The member to try now, for which the run has been set up. */
  next(): Member | undefined {
    const run = this.#run;
    while (this.#next < this.#route.length) {
      const member = this.#route[this.#next++];
      if (!this.#engine.admits(this.#value, member)) continue;
      // A member that converts gets one attempt, which has to find its issues too.
      const converts = this.#converts && this.#engine.converts(member);
      startAttempt(run, converts, converts);
      const mayRepeat = run.visitCount - this.#visitCount > CHEAP_VISITS;
      run.watchers = this.#watchers + (this.#isWatched || mayRepeat ? 1 : 0);
      return member;
    }
  }

  /** Takes what that member has given. */
  take(result: unknown): void {
    const run = this.#run;
    if (isFailure(result)) this.#takeFailure(result);
    else if (!this.#hasResult) this.#takeData(result);
    else if (this.#isWatched || this.#watchers) {
      this.#takeData(merge(run, this.#result, result));
    } else {
      // It is rare that two pass, so the first has not been traced. Nothing has been
      // converted, and the trial can start again.
      this.#isWatched = true;
      this.#hasResult = false;
      this.#next = 0;
    }
  }

  #takeData(data: unknown): void {
    const { length } = this.#route;
    this.#result = data;
    this.#hasResult = true;
    // Without conversions, only a lost key makes the data another value.
    const isWhole = data === this.#value ||
      this.#isWatched && this.#next < length &&
        restored(this.#run, data) === data;
    if (isWhole) this.#next = length;
  }

  #takeFailure(result: Failure): void {
    if (this.#hasResult) return;
    if (result.count === Infinity) {
      this.#result = result;
      this.#hasResult = true;
      this.#next = this.#route.length;
    } else if (this.#run.converts) {
      const attempt = { result, score: this.#run.score };
      (this.#attempts ??= new Map()).set(this.#route[this.#next - 1], attempt);
    }
  }

  /** The data, or a failure that all of the union's `members` may explain. */
  end(room: number, members: readonly Member[]): unknown {
    const run = this.#run;
    run.limit = this.#limit;
    run.converts = this.#converts;
    run.score = this.#score;
    run.watchers = this.#watchers;
    return this.#hasResult ? this.#result : this.#refuse(room, members);
  }

  #refuse(room: number, members: readonly Member[]): unknown {
    // The union has the flags of what a step takes, which must not undo its refusal.
    if (this.#value === undefined || this.#value === null) {
      for (const { result } of this.#attempts?.values() ?? []) {
        if (valueOf(result) === STEPPED) return result;
      }
    }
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
