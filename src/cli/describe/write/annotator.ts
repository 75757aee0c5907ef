import { type Code, data } from "../../code.ts";
import { type Comment, commentOf, metaOf } from "../read/comments.ts";
import { isPartial } from "../read/mappings.ts";
import type { Reader } from "../read/reader.ts";
import { keyOf, type Use } from "../read/shape.ts";
import { defaultFor } from "./defaults.ts";

/** What `describe` makes of doc comments. */
export interface CommentOptions {
  meta?: boolean | undefined;
  tags?: boolean | undefined;
}

/** What a doc comment adds to a place. */
export interface Annotations {
  default?: Code | undefined;
  meta?: Code | undefined;
}

/** Turns doc comments into defaults and `meta`, as far as the options ask. */
export class Annotator {
  readonly #reader: Reader;
  readonly #options: CommentOptions;

  constructor(reader: Reader, options: CommentOptions) {
    this.#reader = reader;
    this.#options = options;
  }

  /** The comment of a place, or else that of the object which is written there. */
  at(use: Use, isWrittenHere: boolean): Annotations {
    const comment = this.#commentAt(use, isWrittenHere);
    if (!comment) return {};
    const meta = this.#options.meta && metaOf(comment);
    return {
      default: this.#options.tags ? this.#defaultOf(comment, use) : undefined,
      meta: meta ? data(meta) : undefined,
    };
  }

  #commentAt(
    { symbol, shape }: Use,
    isWrittenHere: boolean,
  ): Comment | undefined {
    if (!this.#options.meta && !this.#options.tags) return undefined;
    const { compilation, importable } = this.#reader;
    const isObject = ["object", "variant"].includes(shape.form.kind);
    const own = isWrittenHere && isObject
      ? importable.types.get(keyOf(shape.members))?.symbol
      : undefined;
    return [symbol, own]
      .flatMap((one) => one ? commentOf(compilation, one) : [])
      .find(({ text, tags }) => text || tags.length);
  }

  #defaultOf({ tags }: Comment, use: Use): Code | undefined {
    const { compilation, tagger } = this.#reader;
    const tag = tags.find(({ name }) => name === "default");
    // In a patch, a default would overwrite what is stored.
    if (!tag || use.symbol && isPartial(compilation, use.symbol)) {
      return undefined;
    }
    const code = defaultFor(tag.text, use);
    if (!code && !tagger.leftOut.has(tag)) tagger.leftOut.set(tag, use);
    return code;
  }
}
