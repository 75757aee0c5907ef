import { decodeText } from "./charset.ts";
import { Refusal } from "./problem.ts";

/** JSON starts with an ASCII character, so a zero byte there gives UTF-16 away. */
function unmarkedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (
    a === 0 && b === 0 && c === 0 && d || a && b === 0 && c === 0 && d === 0
  ) {
    throw new Refusal(
      415,
      "The body is in UTF-32, which is not supported. Send UTF-8.",
    );
  }
  if (a === 0 && b) return "utf-16be";
  if (a && b === 0) return "utf-16le";
}

/** The body's value, or `undefined` if it holds no text. */
export function parseJson(bytes: Uint8Array, encoding: string): unknown {
  const text = decodeText(
    bytes,
    unmarkedEncoding(bytes) ?? encoding,
    "The body",
  );
  try {
    return text ? JSON.parse(text) : undefined;
  } catch (error) {
    // The engine's message may quote the body, so only its position is kept.
    const position = / at position \d+( \(line \d+ column \d+\))?$/.exec(
      (error as Error).message,
    );
    throw new Refusal(400, `The body is not valid JSON${position?.[0] ?? ""}.`);
  }
}
