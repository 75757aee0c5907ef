// Makes data of a YAML document. The package's own way takes quadratic time in aliases and
// keys, and its limit on aliases refuses ordinary files.
import { isObject, type Keyed } from "../../../values.ts";
import { Unreadable } from "../fault.ts";
import { inMebibytes, MAX_ALIASED } from "../limits.ts";
import type { Offsets } from "./text.ts";
import type { Node, Pair, Yaml } from "./yaml_api.ts";

/** For each array and object, where its parts are. */
export type Places = Map<unknown, Map<string, Offsets>>;

interface Anchored {
  value: unknown;
  /** Its characters, with those that its own aliases stand for. */
  size: number;
}

function refuse(cause: string, { range }: Node): never {
  throw new Unreadable("invalid_syntax", `invalid YAML: ${cause}`, range[0]);
}

/** An alias gives the very value of its anchor, so that memory is linear in the text. */
export class Builder {
  /** How many characters the aliases so far stand for. */
  aliased: number;

  readonly #yaml: Yaml;
  readonly #places: Places | undefined;
  /** An anchor has no value while its own node is being read. */
  readonly #anchors = new Map<string, Anchored | undefined>();

  /** `aliased` is that of the file's earlier documents. `places` is filled in, if given. */
  constructor(yaml: Yaml, aliased: number, places?: Places) {
    this.#yaml = yaml;
    this.aliased = aliased;
    this.#places = places;
  }

  build(node: Node | null): unknown {
    if (!node) return null;
    if (this.#yaml.isAlias(node)) return this.#follow(node);
    const { anchor, range: [start, end] } = node;
    const before = this.aliased;
    if (anchor) this.#anchors.set(anchor, undefined);
    const value = this.#yaml.isScalar(node)
      ? node.value
      : this.#yaml.isMap(node)
      ? this.#objectOf(node.items as Pair[])
      : this.#arrayOf(node.items as Node[]);
    const size = 1 + end - start + this.aliased - before;
    if (anchor) this.#anchors.set(anchor, { value, size });
    return value;
  }

  #follow(alias: Node): unknown {
    const target = this.#anchors.get(alias.source) ??
      refuse(
        this.#anchors.has(alias.source)
          ? "this alias is within its own anchor, and data has no cycles"
          : "this alias has no anchor before it",
        alias,
      );
    if ((this.aliased += target.size) <= MAX_ALIASED) return target.value;
    throw new Unreadable(
      "too_large",
      `the file's aliases stand for more than ${inMebibytes(MAX_ALIASED)}`,
      alias.range[0],
    );
  }

  #arrayOf(items: Node[]): unknown[] {
    const array = items.map((item) => this.build(item));
    this.#places?.set(
      array,
      new Map(items.map(({ range }, i) => [`${i}`, { value: range[0] }])),
    );
    return array;
  }

  /** A key is its text, so that `3.10` is not `3.1`. */
  #nameOf(key: Node): string {
    const value = this.build(key);
    if (this.#yaml.isScalar(key)) return key.source;
    if (value !== Object(value)) return `${value}`;
    refuse(
      "a key has to be text, and this is a list or a mapping. Is it a template?",
      key,
    );
  }

  /** The mappings that the merge key `<<` names. */
  #mergedBy({ key, value }: Pair): Keyed[] {
    const all = [this.build(value)].flat();
    if (all.every(isObject)) return all;
    refuse("only mappings can be merged", key);
  }

  #objectOf(pairs: Pair[]): Keyed {
    const fields = new Map<string, unknown>();
    const places = this.#places && new Map<string, Offsets>();
    const own = new Set<string>();
    for (const pair of pairs) {
      const { key, value } = pair;
      const name = this.#nameOf(key);
      if (name === "<<" && key.type === "PLAIN") {
        for (const merged of this.#mergedBy(pair)) {
          for (
            const other of Object.keys(merged).filter((one) => !fields.has(one))
          ) {
            fields.set(other, merged[other]);
            places?.set(other, this.#places!.get(merged)!.get(other)!);
          }
        }
        continue;
      }
      if (own.has(name)) refuse("the mapping has this key twice", key);
      own.add(name);
      fields.set(name, this.build(value));
      places?.set(name, {
        key: key.range[0],
        value: (value ?? key).range[0],
        isEmpty: !value || value.range[0] === value.range[1] && !value.items,
      });
    }
    const object = Object.fromEntries(fields);
    this.#places?.set(object, places!);
    return object;
  }
}
