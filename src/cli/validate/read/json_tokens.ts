// TypeScript's scanner, which knows JSON's tokens and comments, and builds no tree.
import type { TypeScript } from "../../describe/load/typescript_api.ts";

export type Token = [text: string, offset: number];

const BLANK = /^[ \t\r\n]+$/;

export function isComment(token: string): boolean {
  return token.startsWith("//") ||
    token.startsWith("/*") && token.endsWith("*/") && token.length > 3;
}

/** All but blank space. A number's sign is a part of it. */
export function* tokensOf(ts: TypeScript, text: string): Generator<Token> {
  const scanner = ts.createScanner(
    ts.ScriptTarget.ESNext,
    false,
    undefined,
    text,
  );
  for (let offset = 0; scanner.scan() !== ts.SyntaxKind.EndOfFileToken;) {
    let token = scanner.getTokenText();
    if (token === "-") {
      scanner.scan();
      token += scanner.getTokenText();
    }
    if (!BLANK.test(token)) yield [token, offset];
    offset += token.length;
  }
}

/** The text with spaces for its comments and trailing commas, so that offsets stay. */
export function withoutComments(ts: TypeScript, text: string): string {
  const dropped: Token[] = [];
  let comma: Token | undefined;
  let previous = "";
  for (const [token, offset] of tokensOf(ts, text)) {
    if (isComment(token)) {
      dropped.push([token, offset]);
      continue;
    }
    if (comma && (token === "]" || token === "}")) dropped.push(comma);
    const followsValue = previous !== "[" && previous !== "{";
    comma = token === "," && followsValue ? [token, offset] : undefined;
    previous = token;
  }
  let [result, end] = ["", 0];
  for (const [token, offset] of dropped.sort((a, b) => a[1] - b[1])) {
    result += text.slice(end, offset) + " ".repeat(token.length);
    end = offset + token.length;
  }
  return result + text.slice(end);
}
