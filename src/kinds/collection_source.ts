// A later member of a union adds keys within a `Map` or a `Set` as it does within a list.
// For that, a collection that parsing has made keeps its contents as one.
import { addSources, withUnknownKeys } from "../runtime/sources.ts";
import type { CopySource, ParseState } from "../types/parser.ts";
import { merge, withoutDefaults } from "../unions/merge.ts";
import type { Keyed } from "../values.ts";

/** How one class of collection becomes a list, and is made from one. */
export interface Collection {
  /** The contents of an instance; nothing for any other value. */
  open(value: unknown): unknown[] | undefined;
  close(contents: unknown[]): unknown;
}

/** Its members are getters, since few collections are ever asked. */
class CollectionSource implements CopySource {
  readonly names = undefined;
  readonly original: Keyed;
  readonly #state: ParseState;
  readonly #kind: Collection;
  readonly #data: unknown;
  readonly #contents: unknown[];
  readonly #made = new Map<unknown, unknown>();

  constructor(
    state: ParseState,
    kind: Collection,
    data: unknown,
    [contents, sent]: [unknown[], unknown[]],
  ) {
    this.#state = state;
    this.#kind = kind;
    this.#data = data;
    this.#contents = contents;
    this.original = sent as unknown as Keyed;
  }

  /** The parsed contents, with their sources. A union that converts nothing has kept none. */
  #opened(): unknown[] {
    addSources(this.#state, this.#contents, this.original);
    return this.#contents;
  }

  /** The one collection that has these contents. */
  #closed(contents: unknown): unknown {
    if (contents === this.#contents) return this.#data;
    if (!this.#made.has(contents)) {
      const sent = this.original as unknown as unknown[];
      const data = this.#kind.close(contents as unknown[]);
      this.#made.set(contents, data);
      withContents(this.#state, this.#kind, data, [
        contents as unknown[],
        sent,
      ]);
    }
    return this.#made.get(contents);
  }

  get withUnknownKeys(): unknown {
    return this.#closed(withUnknownKeys(this.#state, this.#opened()));
  }

  get withoutDefaults(): unknown {
    return this.#closed(withoutDefaults(this.#state, this.#opened()));
  }

  mergeWith(later: unknown): unknown {
    const source = this.#state.sources!.get(later);
    const others = source instanceof CollectionSource
      ? source.#kind === this.#kind && source.#opened()
      : !source && this.#kind.open(later);
    return others
      ? this.#closed(merge(this.#state, this.#opened(), others))
      : this.#data;
  }
}

/** Gives `data`, and remembers its contents as they are parsed and as they were sent. */
export function withContents(
  state: ParseState,
  kind: Collection,
  data: unknown,
  contents: [parsed: unknown[], sent: unknown[]],
): unknown {
  if (contents[0] !== contents[1]) {
    const source = new CollectionSource(state, kind, data, contents);
    (state.sources ??= new Map()).set(data, source);
  }
  return data;
}
