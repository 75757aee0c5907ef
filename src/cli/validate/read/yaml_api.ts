// The part of the package `yaml` that is used. Importing its types would make it a dependency.
import type { Package } from "../../packages.ts";

/** A scalar, an alias, a sequence or a mapping. */
export interface Node {
  readonly range: [start: number, end: number, endOfComment: number];
  readonly anchor?: string;
  /** A scalar's text, or the anchor that an alias names. */
  readonly source: string;
  /** How a scalar is quoted. */
  readonly type?: string;
  readonly value: unknown;
  readonly items: unknown[];
}

export interface Pair {
  readonly key: Node;
  readonly value: Node | null;
}

export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly pos: [start: number, end: number];
}

export interface Document {
  readonly contents: Node;
  readonly errors: Problem[];
}

export interface Yaml {
  Parser: new () => { parse(text: string): Iterable<unknown> };
  Composer: new (options: object) => {
    compose(
      tokens: Iterable<unknown>,
      givesOneAtLeast: true,
      end: number,
    ): Iterable<Document>;
  };
  isAlias(node: Node): boolean;
  isMap(node: Node): boolean;
  isScalar(node: Node): boolean;
}

export const YAML: Package<Yaml> = {
  names: ["yaml"],
  fetched: "yaml@2.9.1",
  missing:
    "Cannot read YAML: that takes version 2 of the package yaml, which is not installed.",
  suits: ({ Composer }) => typeof Composer === "function",
};
