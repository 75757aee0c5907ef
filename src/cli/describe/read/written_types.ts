// The checker forgets an alias of a primitive: to it, `Mail[]` is `string[]`. So the
// tags of aliases are found by following the source beside the checker's types.
import { spread } from "../../../plan/graph.ts";
import type { Compilation } from "../load/compilation.ts";
import type { IndexInfo, Node, Symbol } from "../load/typescript_api.ts";
import { numbering } from "../../../numbering.ts";
import { replacementOf } from "./mappings.ts";
import { Mentions } from "./mentions.ts";
import type { Tag } from "./tags.ts";

/** The arguments of the generic types that have been entered, by their parameters. */
type Bindings = ReadonlyMap<Symbol, WrittenType[]>;

/** One alternative of a type as it is written, with all aliases followed. */
export interface WrittenType {
  /** Absent where the source does not say. */
  node: Node | undefined;
  bindings: Bindings;
  /** Those of the field and of the aliases that have led to it. */
  tags: Tag[];
}

const UNBOUND: Bindings = new Map();

/** More aliases within one another than this are a recursion, which is not followed. */
const MAX_FOLLOWED = 12;

function withTags(written: WrittenType[], tags: Tag[]): WrittenType[] {
  return written.map((one) => ({
    ...one,
    tags: [...new Set([...tags, ...one.tags])],
  }));
}

/** Some written types, and those of their type arguments. */
function withArguments(written: WrittenType[]): WrittenType[] {
  return [
    ...spread(written, ({ bindings }) => [...bindings.values()].flat()),
  ];
}

export class WrittenTypes {
  readonly #compilation: Compilation;
  readonly #isOn: boolean;
  readonly #mentions: Mentions;
  readonly #idOf = numbering();

  /** Unless it is on, it finds nothing. */
  constructor(compilation: Compilation, isOn: boolean) {
    this.#compilation = compilation;
    this.#isOn = isOn;
    this.#mentions = new Mentions(compilation);
  }

  /** The type of an alias, or of a field of the object that `parents` stand for. */
  of(symbol: Symbol, parents: WrittenType[] = []): WrittenType[] {
    if (!this.#isOn) return [];
    const bindings = this.#bindingsOf(parents);
    const replacement = replacementOf(symbol);
    return replacement
      ? this.#resolve(replacement, bindings, 0)
      : this.#ofSymbol(symbol, bindings, 0);
  }

  ofNode(node: Node): WrittenType[] {
    return this.#isOn ? this.#resolve(node, UNBOUND, 0) : [];
  }

  /** The items of lists. */
  itemsOf(lists: WrittenType[], depth = 0): WrittenType[] {
    const { ts, checker } = this.#compilation;
    return lists.flatMap((list) => {
      const { node, bindings } = list;
      if (node && ts.isMappedTypeNode(node)) {
        return this.itemsOf([...bindings.values()].flat(), depth);
      }
      if (!node || node.elementType) {
        return this.#resolve(node?.elementType, bindings, depth);
      }
      const [signature] = checker.getIndexInfosOfType(
        checker.getTypeAtLocation(node),
      );
      return signature
        ? this.valuesOf([list], signature)
        : this.argumentsOf([list], 0);
    });
  }

  /** One item of tuples that have `count`. */
  elementsOf(
    tuples: WrittenType[],
    position: number,
    count: number,
  ): WrittenType[] {
    return withArguments(tuples).flatMap(({ node, bindings }) => {
      if (node?.elements?.length !== count) return [];
      const element = node.elements[position];
      const written = this.#resolve(element, bindings, 0);
      const isRest = element.dotDotDotToken ||
        this.#compilation.ts.isRestTypeNode(element);
      return isRest ? this.itemsOf(written) : written;
    });
  }

  argumentsOf(references: WrittenType[], position: number): WrittenType[] {
    return references.flatMap(({ node, bindings }) =>
      this.#resolve(node?.typeArguments?.[position], bindings, 0)
    );
  }

  /** The values of an index signature, or of a mapped type such as `Record`. */
  valuesOf(objects: WrittenType[], { declaration }: IndexInfo): WrittenType[] {
    if (!this.#isOn) return [];
    const own = declaration ? this.#tagsAt(declaration) : [];
    const node = declaration ?? this.#mappingIn(objects);
    return withTags(
      this.#resolve(node?.type, this.#bindingsOf(objects), 0),
      own,
    );
  }

  /** The keys of the same. */
  keysOf(objects: WrittenType[], { declaration }: IndexInfo): WrittenType[] {
    if (!this.#isOn) return [];
    const node = declaration?.parameters?.[0].type ??
      this.#mappingIn(objects)?.typeParameter?.constraint;
    return this.#resolve(node, this.#bindingsOf(objects), 0);
  }

  /** The tags that stand within a written type. An object's own fields are not looked at. */
  tagsWithin({ node, bindings }: WrittenType): Tag[] {
    const bound = [...bindings.values()].flat()
      .flatMap((one) => [...one.tags, ...this.tagsWithin(one)]);
    return [
      ...new Set([...node ? this.#mentions.mentionedBy(node) : [], ...bound]),
    ];
  }

  holdsTags(writtenType: WrittenType): boolean {
    return this.tagsWithin(writtenType).length > 0;
  }

  /** What tells some written types from others that would give other rules. */
  keyOf(written: WrittenType[]): string {
    return written.map((one) => {
      const tags = one.tags.map(({ name, text }) =>
        this.#idOf(`${name} ${text}`)
      );
      const bound = [...one.bindings].map(([parameter, given]) =>
        given.some((one) => one.tags.length || this.holdsTags(one))
          ? `${this.#idOf(parameter)}=${this.keyOf(given)}`
          : ""
      );
      const isTelling = written.length > 1 || this.holdsTags(one);
      return `(${tags} ${isTelling ? this.#idOf(one.node) : ""} ${
        bound.join("")
      })`;
    }).join("");
  }

  #tagsAt({ symbol }: Node): Tag[] {
    return symbol ? this.#mentions.tagsOf(symbol) : [];
  }

  /** The innermost mapped type, which is the one that has made the signature. */
  #mappingIn(objects: WrittenType[]): Node | undefined {
    return withArguments(objects).map(({ node }) => node).find((node) =>
      node && this.#compilation.ts.isMappedTypeNode(node) &&
      !/^keyof\b/.test(node.typeParameter!.constraint!.getText()) &&
      !node.type?.objectType
    );
  }

  /** `Partial<Page<Mail>>` has the fields of its argument, and so needs its bindings. */
  #bindingsOf(objects: WrittenType[]): Bindings {
    const all = withArguments(objects).flatMap(({ bindings }) => [...bindings]);
    return new Map(all.reverse());
  }

  #ofSymbol(symbol: Symbol, bindings: Bindings, depth: number): WrittenType[] {
    const { declarations = [] } = symbol;
    const written = this.#intersect(
      declarations.filter(({ type }) => type).map(({ type }) =>
        this.#resolve(type, bindings, depth + 1)
      ),
    );
    const unsaid = { node: declarations[0]?.name, bindings, tags: [] };
    const tags = this.#mentions.tagsOf(symbol);
    return withTags(written.length ? written : [unsaid], tags);
  }

  /** Each part of an intersection has to pass the rules of the others too. */
  #intersect(parts: WrittenType[][]): WrittenType[] {
    const shared = parts.flatMap((part) =>
      part.length === 1 ? part[0].tags : []
    );
    return withTags(parts.flat(), shared);
  }

  #bind(
    reference: Node,
    target: Symbol,
    outer: Bindings,
    depth: number,
  ): Bindings {
    const bindings = new Map<Symbol, WrittenType[]>();
    for (const { typeParameters = [] } of target.declarations ?? []) {
      typeParameters.forEach(({ name, default: fallback }, i) => {
        const symbol = this.#compilation.checker.getSymbolAtLocation(name!);
        const given = reference.typeArguments?.[i];
        bindings.set(
          symbol!,
          this.#resolve(given ?? fallback, given ? outer : bindings, depth + 1),
        );
      });
    }
    return bindings;
  }

  #resolve(
    node: Node | undefined,
    bindings: Bindings,
    depth: number,
  ): WrittenType[] {
    const { ts } = this.#compilation;
    const itself: WrittenType = { node, bindings, tags: [] };
    if (!node) return [itself];
    const resolve = (part: Node): WrittenType[] =>
      this.#resolve(part, bindings, depth);
    const target = this.#mentions.targetOf(node);
    if (target && bindings.has(target)) return bindings.get(target)!;
    if (depth > MAX_FOLLOWED || !this.holdsTags(itself)) return [itself];

    if (ts.isUnionTypeNode(node)) return node.types!.flatMap(resolve);
    if (ts.isIntersectionTypeNode(node)) {
      return this.#intersect(node.types!.map(resolve));
    }
    if (node.trueType) return [node.trueType, node.falseType!].flatMap(resolve);
    if (node.objectType) {
      const wholes = resolve(node.objectType);
      if (target) {
        return this.#ofSymbol(target, this.#bindingsOf(wholes), depth);
      }
      return node.indexType!.getText() === "number"
        ? this.itemsOf(wholes, depth + 1)
        : [itself];
    }
    if (target) return this.#follow(node, target, bindings, depth);
    // Parentheses, `readonly`, and the marks and names of a tuple's items.
    const isWrapper = node.type && !ts.isMappedTypeNode(node) &&
      !ts.isFunctionLike(node) && !node.getText().startsWith("keyof");
    return isWrapper ? resolve(node.type!) : [itself];
  }

  #follow(
    node: Node,
    target: Symbol,
    outer: Bindings,
    depth: number,
  ): WrittenType[] {
    const bindings = this.#bind(node, target, outer, depth);
    if (target.flags & this.#compilation.ts.SymbolFlags.TypeAlias) {
      return this.#ofSymbol(target, bindings, depth);
    }
    const bases = this.#mentions.meaningsOf(target)
      .flatMap((base) => this.#resolve(base, bindings, depth + 1));
    const [{ tags }] = this.#ofSymbol(target, bindings, depth);
    const inherited = bases.flatMap((base) => [...base.bindings]);
    return [{
      node,
      bindings: new Map([...outer, ...inherited, ...bindings]),
      tags,
    }];
  }
}
