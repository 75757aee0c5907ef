// Says where a text is not JSON, and why. `JSON.parse` often names no place, and quotes the text.
import { Unreadable } from "../fault.ts";
import { isComment, type Token } from "./json_tokens.ts";

const SCALAR = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;

/** What may come next, in words. */
const WANTED = {
  value: "a value",
  key: "a key in double quotes",
  colon: '":"',
  "]": '"," or "]"',
  "}": '"," or "}"',
  end: "nothing more after the value",
};

type State = keyof typeof WANTED;

function isString(token: string): boolean {
  try {
    return token.startsWith('"') && typeof JSON.parse(token) === "string";
  } catch {
    return false;
  }
}

/** The state after a token, if it may stand there. `open` has the ends of what is open. */
function advance(
  state: State,
  token: string,
  previous: string,
  open: State[],
): State | undefined {
  if (
    token === open.at(-1) &&
    (state === token || previous === "[" || previous === "{")
  ) {
    open.pop();
    return open.at(-1) ?? "end";
  }
  switch (state) {
    case "value":
      if (SCALAR.test(token) || isString(token)) return open.at(-1) ?? "end";
      if (token !== "[" && token !== "{") return undefined;
      open.push(token === "[" ? "]" : "}");
      return token === "[" ? "value" : "key";
    case "key":
      return isString(token) ? "colon" : undefined;
    case "colon":
      return token === ":" ? "value" : undefined;
    case "]":
      return token === "," ? "value" : undefined;
    case "}":
      return token === "," ? "key" : undefined;
  }
}

/** The cause in words, and the format that would allow it, if there is one. */
function causeOf(
  state: State,
  token: string,
  previous: string,
): [cause: string, format?: string] {
  if (isComment(token)) return ["a comment", "jsonc"];
  if (previous === "," && (token === "]" || token === "}")) {
    return ["a comma after the last item", "jsonc"];
  }
  if (token.startsWith('"') && !isString(token)) {
    return [
      "this string is not closed, or has a control character or a wrong escape",
    ];
  }
  const isSecond = state === "end" && (token === "{" || token === "[");
  return isSecond ? ["a second value", "jsonl"] : [`expected ${WANTED[state]}`];
}

/** The first fault in the tokens of a file or a line that `JSON.parse` has refused. */
export function syntaxFaultIn(
  tokens: Iterable<Token>,
  isLine: boolean,
): Unreadable {
  const fault = (cause: string, offset: number): Unreadable =>
    new Unreadable("invalid_syntax", `invalid JSON: ${cause}`, offset);
  const open: State[] = [];
  let [state, previous, end]: [State, string, number] = ["value", "", 0];
  for (const [token, offset] of tokens) {
    const next = advance(state, token, previous, open);
    if (!next) {
      const [cause, format] = causeOf(state, token, previous);
      return fault(
        format && !isLine ? `${cause}. Try --format ${format}` : cause,
        offset,
      );
    }
    [state, previous, end] = [next, token, offset + token.length];
  }
  const whole = isLine ? "line" : "file";
  return fault(`expected ${WANTED[state]}, but the ${whole} ends`, end);
}
