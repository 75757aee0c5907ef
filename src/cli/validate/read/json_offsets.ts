// Finds some paths in a JSON text, in one pass and with no memory for the rest of it.
import type { Finding } from "../fault.ts";
import type { Token } from "./json_tokens.ts";
import type { Locate, Offsets } from "./text.ts";

/** The paths that are wanted, as a tree. */
interface Wanted {
  parts: Map<string, Wanted>;
  found?: Offsets;
}

/** An array or an object that is open. */
interface Frame {
  wanted: Wanted | undefined;
  /** That of the current item, in an array. */
  index: number | undefined;
  /** The current key, in an object. */
  key: Token | undefined;
}

function treeOf(issues: Finding[]): Wanted {
  const root: Wanted = { parts: new Map() };
  for (const { path } of issues) {
    let { parts } = root;
    for (const key of path.map(String)) {
      if (!parts.has(key)) parts.set(key, { parts: new Map() });
      ({ parts } = parts.get(key)!);
    }
  }
  return root;
}

function partOf({ wanted, index, key }: Frame): Wanted | undefined {
  return wanted?.parts.get(key ? JSON.parse(key[0]) : `${index}`);
}

function search(root: Wanted, tokens: Iterable<Token>): void {
  const open: Frame[] = [];
  for (const [token, offset] of tokens) {
    const frame = open.at(-1);
    if (token === ":") continue;
    if (token === "]" || token === "}") open.pop();
    else if (token === ",") {
      frame!.key = undefined;
      if (frame!.index !== undefined) frame!.index++;
    } else if (frame && frame.index === undefined && !frame.key) {
      frame.key = [token, offset];
    } else {
      const wanted = frame ? partOf(frame) : root;
      // Of two equal keys the last counts, as for `JSON.parse`.
      if (wanted) wanted.found = { key: frame?.key?.[1], value: offset };
      if (token === "[" || token === "{") {
        open.push({
          wanted,
          index: token === "[" ? 0 : undefined,
          key: undefined,
        });
      }
    }
  }
}

/** Locates these issues among the tokens of valid JSON. */
export function locatorFor(issues: Finding[], tokens: Iterable<Token>): Locate {
  const root = treeOf(issues);
  search(root, tokens);
  return (path) => {
    let at = root;
    for (const key of path) {
      const part = at.parts.get(`${key}`)!;
      // What stands before its parent is of an earlier, equal key.
      if (!part.found || part.found.value < at.found!.value) break;
      at = part;
    }
    return at.found!;
  };
}
