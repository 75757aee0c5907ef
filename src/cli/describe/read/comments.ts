import type { Meta } from "../../../types/annotations.ts";
import { type Compilation, resolved } from "../load/compilation.ts";
import type { Node, Symbol, TextPart } from "../load/typescript_api.ts";
import { isGeneric } from "./importable.ts";
import { isKnownTag, type Tag } from "./tags.ts";

/** A doc comment: its text, and its tags in order. */
export interface Comment {
  text: string;
  tags: Tag[];
}

const DOC_COMMENT = /\/\/.*|\/\*(\*(?!\/))?([^]*?)\*\//g;

function textOf(parts: TextPart[] = []): string {
  return parts.map(({ text }) => text).join("").replace(/\r\n?/g, "\n").trim();
}

/** The checker would end a pattern at any `@`. Here only a tag's name ends it. */
function parseComment(body: string): Comment {
  const pieces: [name: string, text: string][] = [["", ""]];
  for (const raw of body.split(/\r\n?|\n/)) {
    // This is how openapi-typescript writes a format.
    const line = raw.replace(/^\s*\*? ?/, "").replace(
      /^Format: (?=\S+\s*$)/,
      "@Format ",
    );
    line.split(/(?<!\S)@([\w.-]+)/).forEach((piece, i, all) => {
      const last = pieces.at(-1)!;
      const isInside = last[0] === "pattern" && all.slice(0, i).join("").trim();
      if (i % 2 === 0) last[1] += piece;
      else if (isInside && !isKnownTag(piece)) last[1] += `@${piece}`;
      else pieces.push([piece, ""]);
    });
    if (pieces.at(-1)![0] === "Format") pieces.push(["", ""]);
    pieces.at(-1)![1] += "\n";
  }
  return {
    text: pieces.filter(([name]) => !name).map(([, text]) => text).join("")
      .trim(),
    tags: pieces.filter(([name]) => name)
      .map(([name, text]) => ({ name, text: text.trim() })),
  };
}

/** The first doc comment of a text if that ends the text's first line. */
function trailingIn(text: string): RegExpMatchArray | null {
  return text.match(/^[ \t]*\/\*\*((?:(?!\*\/).)*)\*\/[ \t]*(?=\r?\n|\})/);
}

/**
 * The comment before a declaration, and the one after it on its line. The checker
 * sees neither of those that are on the line of other code.
 */
function commentsAt(node: Node): Comment[] {
  const { text } = node.getSourceFile();
  const before = text.slice(node.pos, node.getStart());
  const isFirst = node.pos === 0 || text[node.pos - 1] === "{";
  const own = before.slice(isFirst ? 0 : trailingIn(before)?.[0].length);
  const leading = [...own.matchAll(DOC_COMMENT)].findLast(([, isDoc]) => isDoc);
  const trailing = trailingIn(text.slice(node.end, node.end + 1000));
  return [leading?.[2] ?? [], trailing?.[1] ?? []].flat().map(parseComment);
}

const comments = new WeakMap<Node, Comment[]>();

/** A symbol's own comment, or else the one that it inherits. */
export function ownCommentOf(
  { checker }: Compilation,
  symbol: Symbol,
): Comment {
  const found = (symbol.declarations ?? []).flatMap((node) => {
    if (!comments.has(node)) comments.set(node, commentsAt(node));
    return comments.get(node)!;
  });
  return {
    text: found.find(({ text }) => text)?.text ??
      textOf(symbol.getDocumentationComment(checker)),
    tags: found.length ? found.flatMap(({ tags }) => tags) : symbol
      .getJsDocTags(checker).map(({ name, text }) => ({
        name,
        text: textOf(text),
      })),
  };
}

/** The alias that a declaration's type is, as in `id: Uuid`. The checker forgets it. */
function aliasAt(compilation: Compilation, symbol: Symbol): Symbol | undefined {
  const { ts, checker } = compilation;
  const name = symbol.declarations?.[0]?.type?.typeName;
  const found = name && checker.getSymbolAtLocation(name);
  const target = found && resolved(compilation, found);
  // The comment of a generic one, such as `Partial`, is not about the data.
  return target && target.flags & ts.SymbolFlags.TypeAlias && !isGeneric(target)
    ? target
    : undefined;
}

/** The comment of a field or a type, with those of the aliases that it is declared by. */
export function commentOf(compilation: Compilation, symbol: Symbol): Comment {
  const symbols = new Set([symbol]);
  for (const one of symbols) {
    const alias = aliasAt(compilation, one);
    if (alias) symbols.add(alias);
  }
  const all = [...symbols].map((one) => ownCommentOf(compilation, one));
  return {
    text: all.find(({ text }) => text)?.text ?? "",
    tags: all.flatMap(({ tags }) => tags),
  };
}

/** The value of a tag such as `@default`: JSON, or else a text with or without quotes. */
export function readingsOf(text: string): unknown[] {
  const bare = text.replace(/^`+(?:json\n)?([^]*?)`+$/, "$1").trim();
  const unquoted = bare.replace(/^'(.*)'$/, "$1");
  for (const json of [bare, bare.replace(/^\{(.+)\}$/, "$1")]) {
    try {
      return [JSON.parse(json), unquoted];
    } catch {
      // It may be in braces, or be a text.
    }
  }
  return [unquoted];
}

export function metaOf({ text, tags }: Comment): Meta | undefined {
  const textsOf = (name: string): string[] =>
    tags.filter((tag) => tag.name === name).map(({ text }) => text);
  const examples = textsOf("example").map((text) => readingsOf(text)[0]);
  const meta = {
    title: textsOf("title")[0],
    description: text || textsOf("description")[0],
    examples: examples.length ? examples : undefined,
    deprecated: textsOf("deprecated").length > 0 || undefined,
  };
  return Object.values(meta).some((word) => word) ? meta : undefined;
}
