import type { Meta } from "../../../types/annotations.ts";
import type { Compilation } from "../load/compilation.ts";
import { isGeneric } from "./importable.ts";
import type { Symbol, TextPart } from "../load/typescript_api.ts";

/** A doc comment: its text, and its tags in order. */
export interface Comment {
  text: string;
  tags: [name: string, text: string][];
}

function textOf(parts: TextPart[] = []): string {
  return parts.map(({ text }) => text).join("").replace(/\r\n?/g, "\n").trim();
}

/** The alias that a declaration's type is, as in `id: Uuid`. The checker forgets it. */
function aliasAt(
  { ts, checker }: Compilation,
  symbol: Symbol,
): Symbol | undefined {
  const name = symbol.declarations?.[0]?.type?.typeName;
  const found = name && checker.getSymbolAtLocation(name);
  const target = found && found.flags & ts.SymbolFlags.Alias
    ? checker.getAliasedSymbol(found)
    : found;
  // The comment of a generic one, such as `Partial`, is not about the data.
  return target && target.flags & ts.SymbolFlags.TypeAlias && !isGeneric(target)
    ? target
    : undefined;
}

/** The comment of a field or a type, with the tags of the aliases that it is declared by. */
export function commentOf(compilation: Compilation, symbol: Symbol): Comment {
  const { checker } = compilation;
  const symbols = new Set([symbol]);
  for (const one of symbols) {
    const alias = aliasAt(compilation, one);
    if (alias) symbols.add(alias);
  }
  const texts = [...symbols].map((one) =>
    textOf(one.getDocumentationComment(checker))
  );
  return {
    text: texts.find((text) => text) ?? "",
    tags: [...symbols].flatMap((one) => one.getJsDocTags(checker))
      .map(({ name, text }) => [name, textOf(text)]),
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
    tags.filter(([tag]) => tag === name).map(([, text]) => text);
  const examples = textsOf("example").map((text) => readingsOf(text)[0]);
  const meta = {
    title: textsOf("title")[0],
    description: text || textsOf("description")[0],
    examples: examples.length ? examples : undefined,
    deprecated: textsOf("deprecated").length > 0 || undefined,
  };
  return Object.values(meta).some((word) => word) ? meta : undefined;
}
