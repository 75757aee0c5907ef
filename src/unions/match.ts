// How both parsers choose a member of a union, for a value that several may take.
import { CHEAP_VISITS, MAX_PROBED } from "../limits.ts";
import { type Failure, isFailure } from "../runtime/failure.ts";
import { addSources, withUnknownKeys } from "../runtime/sources.ts";
import type {
  Attempt,
  MemberParser,
  ParseState,
  Strategy,
} from "../types/parser.ts";
import { UnionFailure } from "./closest.ts";
import { merge } from "./merge.ts";

/** Sets the state up for one member. Unless its issues are needed, it stops at its first fault. */
function startAttempt(
  state: ParseState,
  needsIssues: boolean,
  converts: boolean,
): void {
  state.limit = needsIssues
    ? Math.max(state.settings.maxIssues, MAX_PROBED)
    : 1;
  state.converts = converts;
  state.score = 0;
}

/**
 * Parses a member again, for its issues alone. It runs no conversion. Parsing has ended
 * by now, so the state does not have to be put back.
 */
function explain(
  member: MemberParser,
  value: unknown,
  state: ParseState,
  depthLeft: number,
): Attempt {
  startAttempt(state, true, false);
  state.explains = true;
  state.remembers = 1;
  const result = member.parse(value, state, depthLeft);
  return { result, score: state.score };
}

/**
 * The parsing of one value by a union. The first member that passes gives the data.
 * While that lacks keys of the input, later members that pass add those that they describe.
 *
 * The engine calls each member itself, so that a union adds nothing to the call stack:
 * `while (member = match.next()) match.take(member.parse(…))`, and then `match.end(…)`.
 */
export class UnionMatch<Member extends MemberParser> {
  readonly #value: unknown;
  readonly #state: ParseState;
  /** The state as it was before the match. */
  readonly #outer: Pick<
    ParseState,
    | "limit"
    | "converts"
    | "score"
    | "remembers"
    | "visitCount"
    | "holder"
    | "key"
  >;
  readonly #candidates: readonly Member[];
  readonly #strategy: Strategy | undefined;
  /** Whether there is a choice among candidates, and one of them converts. */
  readonly #converts: boolean;
  /** The position of the next candidate. */
  #position = 0;
  /** Whether a member has passed, or has found the input too deep. */
  #hasResult = false;
  /** The result so far. */
  #result: unknown;
  /** The failures of the members that convert, which must not be parsed a second time. */
  #attempts: Map<MemberParser, Attempt> | undefined;

  /** Starts a match, which `end` has to finish. */
  constructor(
    value: unknown,
    state: ParseState,
    candidates: readonly Member[],
    strategy?: Strategy,
  ) {
    this.#value = value;
    this.#state = state;
    const { limit, converts, score, remembers, visitCount, holder, key } =
      state;
    this.#outer = {
      limit,
      converts,
      score,
      remembers,
      visitCount,
      holder,
      key,
    };
    this.#candidates = candidates;
    this.#strategy = strategy;
    this.#converts = converts && candidates.length > 1 &&
      candidates.some((member) => member.converts);
  }

  /** The member to try now. The state has been set up for it. */
  next(): Member | undefined {
    const state = this.#state;
    const outer = this.#outer;
    while (this.#position < this.#candidates.length) {
      const member = this.#candidates[this.#position++];
      if (this.#hasResult && member.replacesValue) continue;
      if (member.admits && !member.admits(this.#value)) continue;
      const converts = outer.converts && !!member.converts;
      startAttempt(state, converts, converts);
      state.holder = outer.holder;
      state.key = outer.key;
      // If the earlier members have been costly, this one must not repeat their work.
      const mayRepeat = state.visitCount - outer.visitCount > CHEAP_VISITS;
      state.remembers = outer.remembers + (this.#converts || mayRepeat ? 1 : 0);
      return member;
    }
  }

  /** Takes what that member has given. */
  take(result: unknown): void {
    const state = this.#state;
    if (!isFailure(result)) {
      const data = this.#hasResult ? this.#merge(this.#result, result) : result;
      const isComplete = data === this.#value ||
        this.#converts && !this.#strategy?.prefer &&
          withUnknownKeys(state, data) === data;
      if (isComplete) this.#position = Infinity;
      this.#result = data;
      this.#hasResult = true;
    } else if (result.count === Infinity && !this.#hasResult) {
      this.#position = Infinity;
      this.#result = result;
      this.#hasResult = true;
    } else if (state.converts) {
      const member = this.#candidates[this.#position - 1];
      (this.#attempts ??= new Map()).set(member, {
        result,
        score: state.score,
      });
    }
  }

  #merge(...both: [first: unknown, later: unknown]): unknown {
    const state = this.#state;
    state.remembers++;
    // It is rare that two members pass. So unless they convert, no sources have been kept.
    for (const data of this.#converts ? [] : both) {
      addSources(state, data, this.#value);
    }
    return merge(
      state,
      ...this.#strategy?.prefer?.(this.#value, ...both) ?? both,
    );
  }

  /** The data, or a failure whose issues may be those of any of the union's `members`. */
  end(depthLeft: number, members: readonly Member[]): unknown {
    const state = this.#state;
    const outer = this.#outer;
    state.limit = outer.limit;
    state.converts = outer.converts;
    state.score = outer.score;
    state.remembers = outer.remembers;
    return this.#hasResult ? this.#result : this.#fail(depthLeft, members);
  }

  #fail(depthLeft: number, members: readonly Member[]): unknown {
    const value = this.#value;
    // If a transform has refused an absent key, that is the issue, and not a missing key.
    for (const { result } of this.#attempts?.values() ?? []) {
      const { parts, value: refused } = result as Failure;
      if (value === undefined && refused === undefined && parts) return result;
    }
    return new UnionFailure(value, () => {
      const attempts = members.map((member) =>
        this.#attempts?.get(member) ??
          explain(member, value, this.#state, depthLeft)
      );
      return this.#strategy?.select?.(value, attempts) ?? attempts;
    });
  }
}
