import { decodeText, unmarkedJsonEncoding } from "./charset.ts";
import { Refusal } from "./problem.ts";

/** The body's value, or `undefined` if it holds no text. */
export function parseJson(bytes: Uint8Array, encoding: string): unknown {
  const text = decodeText(
    bytes,
    unmarkedJsonEncoding(bytes) ?? encoding,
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
