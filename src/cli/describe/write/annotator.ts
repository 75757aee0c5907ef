import { type Code, data, literal } from "../../code.ts";
import { warn } from "../../progress.ts";
import { type Comment, commentOf, metaOf } from "../read/comments.ts";
import { importRule, spell } from "./imports.ts";
import type { Reader } from "../read/reader.ts";
import type { Scope } from "./scope.ts";
import { keyOf, pathOf, type Use } from "../read/shape.ts";
import { defaultFor, isRuleTag, ruleFor } from "./tags.ts";

/** What `describe` makes of doc comments. */
export interface CommentOptions {
  meta?: boolean | undefined;
  tags?: boolean | undefined;
}

/** What a doc comment adds to a node. */
export interface Annotations {
  rules: string[];
  default?: Code | undefined;
  meta?: Code | undefined;
}

/** Turns doc comments into rules, defaults and `meta`, as far as the options ask. */
export class Annotator {
  readonly #reader: Reader;
  readonly #scope: Scope;
  readonly #options: CommentOptions;
  readonly #warned = new Set<string>();

  constructor(reader: Reader, scope: Scope, options: CommentOptions) {
    this.#reader = reader;
    this.#scope = scope;
    this.#options = options;
  }

  /** The comment of a place, or else that of the object which is written there. */
  at(use: Use, isWrittenHere: boolean): Annotations {
    const comment = this.#commentAt(use, isWrittenHere);
    if (!comment) return { rules: [] };
    const tags = this.#options.tags ? comment.tags : [];
    const meta = this.#options.meta && metaOf(comment);
    return {
      rules: this.#rulesOf(tags, use),
      default: this.#defaultOf(tags, use),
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

  #rulesOf(tags: Comment["tags"], use: Use): string[] {
    return tags.filter(([name]) => isRuleTag(name)).flatMap(([name, text]) => {
      const rule = ruleFor(name, text, use.shape.form);
      if (rule) {
        const [exported, argument] = rule;
        return importRule(this.#scope, exported) +
          (argument ? `(${argument})` : "");
      }
      this.#leaveOut(name, text, use);
      return [];
    });
  }

  #defaultOf(tags: Comment["tags"], use: Use): Code | undefined {
    const tag = tags.find(([name]) => name === "default");
    if (!tag) return undefined;
    const [name, text] = tag;
    const code = defaultFor(
      text,
      use,
      (value) => spell(this.#scope, this.#reader.importable, value),
    );
    if (!code) this.#leaveOut(name, text, use);
    return code;
  }

  #leaveOut(name: string, text: string, use: Use): void {
    const tag = `@${name} ${literal(text.slice(0, 40))}`;
    const line = `${
      pathOf(use)
    }: ${tag} is left out, as it is not understood for that type.`;
    if (!this.#warned.has(line)) warn(line);
    this.#warned.add(line);
  }
}
