// What the names in a type's source refer to, and the tags that stand there.
import { spread } from "../../../plan/graph.ts";
import { type Compilation, resolved } from "../load/compilation.ts";
import type { Node, Symbol } from "../load/typescript_api.ts";
import { ownCommentOf } from "./comments.ts";
import { isRuleTag, type Tag } from "./tags.ts";

export class Mentions {
  readonly #compilation: Compilation;
  readonly #tags = new Map<Symbol, Tag[]>();
  readonly #mentions = new Map<Node, Tag[]>();

  constructor(compilation: Compilation) {
    this.#compilation = compilation;
  }

  /** The rule tags of a symbol's own comment. */
  tagsOf(symbol: Symbol): Tag[] {
    if (!this.#tags.has(symbol)) {
      const tags = ownCommentOf(this.#compilation, symbol).tags.filter(
        isRuleTag,
      );
      this.#tags.set(symbol, tags);
    }
    return this.#tags.get(symbol)!;
  }

  /** What a name refers to, or the field that `Type["key"]` selects. */
  targetOf(node: Node): Symbol | undefined {
    const { ts, checker } = this.#compilation;
    if (node.objectType) {
      const { value } = checker.getTypeAtLocation(node.indexType!);
      const whole = checker.getTypeAtLocation(node.objectType);
      return checker.getPropertyOfType(
        checker.getNonNullableType(whole),
        `${value}`,
      );
    }
    const name = ts.isExpressionWithTypeArguments(node)
      ? node.expression
      : node.typeName ?? node.qualifier;
    const found = name && checker.getSymbolAtLocation(name);
    return found && resolved(this.#compilation, found);
  }

  /** What a declaration stands for, or extends. */
  meaningsOf({ declarations = [] }: Symbol): Node[] {
    return declarations.flatMap((one) =>
      one.type ?? one.heritageClauses?.flatMap(({ types }) => types!) ?? []
    );
  }

  /** The rule tags of all that a type's source names, however indirectly. */
  mentionedBy(root: Node): Tag[] {
    const { ts } = this.#compilation;
    const tags: Tag[] = [];
    const below = (node: Node): Node[] => {
      const known = ts.isTypeLiteralNode(node) ? [] : this.#mentions.get(node);
      const target = !known && this.targetOf(node);
      tags.push(...known ?? (target ? this.tagsOf(target) : []));
      const nodes = target ? this.meaningsOf(target) : [];
      if (!known && !(target && node.objectType)) {
        ts.forEachChild(node, (child) => void nodes.push(child));
      }
      return nodes;
    };
    if (!this.#mentions.has(root)) {
      const nodes = spread([root], below);
      for (const node of tags.length ? [root] : nodes) {
        this.#mentions.set(node, [...new Set(tags)]);
      }
    }
    return this.#mentions.get(root)!;
  }
}
