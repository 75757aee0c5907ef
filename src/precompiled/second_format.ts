// What only the modules of the second stored format import: earlier names of today's tools,
// and the form that custom kinds of node had then.
import { isFailure, valueOf } from "../runtime/failure.ts";
import { startParse } from "../runtime/state.ts";
import type { MemberParser, ParseState } from "../types/parser.ts";
import { UnionMatch } from "../unions/match.ts";
import { asSecondFormat, NOT_EMPTY } from "./second_format_nodes.ts";
import { follow, type Path } from "./source.ts";

export { addEarlyRules } from "../runtime/early_rules.ts";
export {
  withSource as traced,
  withUnknownKeys as restored,
} from "../runtime/sources.ts";
export { recall as startVisit, remember as endVisit } from "../unions/memo.ts";

/** Such a module passes this to `Trial`, which has no use for it. */
export const listed: undefined = undefined;

/** `UnionMatch`, which took `listed` as its last argument. */
export class Trial extends UnionMatch<MemberParser> {
  /** A step's refusal of an empty value. The module would let any other failure of one pass. */
  #refusal: unknown;

  /** Starts a match among `members`. */
  constructor(
    value: unknown,
    state: ParseState,
    members: readonly MemberParser[],
    _listed?: unknown,
  ) {
    super(value, state, members);
  }

  /** Takes what a member has given. */
  override take(result: unknown): void {
    if (valueOf(result) === NOT_EMPTY) this.#refusal ??= result;
    super.take(result);
  }

  /** The data, or a failure. */
  override end(depthLeft: number, members: readonly MemberParser[]): unknown {
    const result = super.end(depthLeft, members);
    const isEmpty = isFailure(result) && (result.value ?? null) === null;
    return isEmpty && this.#refusal || result;
  }
}

/** The state's `remembers` had the name `watchers`. */
const WITH_WATCHERS: ThisType<ParseState> = {
  get watchers(): number {
    return this.remembers;
  },
  set watchers(count: number) {
    this.remembers = count;
  },
};

/** `startParse`. */
export function startRun(settings: ParseState["settings"]): ParseState {
  return { __proto__: WITH_WATCHERS, ...startParse(settings) } as ParseState;
}

/**
 * `partAt`, for the paths of the first two formats.
 *
 * @throws {TypeError} If nothing stands at the path.
 */
export function partOf(source: unknown, path: Path): unknown {
  if (path.at(-1) !== "default") return follow(source, path, asSecondFormat);
  // A fallback had a default that gave nothing, and `amend` left it on a node in its place.
  const node = follow(source, path.slice(0, -1), asSecondFormat);
  const given = (node as { default?: unknown }).default;
  return given === undefined ? () => undefined : given;
}
