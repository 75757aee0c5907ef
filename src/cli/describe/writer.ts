import { quote } from "../../generate/syntax.ts";
import {
  around,
  type Code,
  data,
  isIdentifier,
  list,
  literal,
  object,
} from "../code.ts";
import { Failure } from "../failure.ts";
import { PACKAGE } from "../output.ts";
import { warn } from "../progress.ts";
import { type Comment, commentOf, metaOf } from "./comments.ts";
import type { Names } from "./names.ts";
import type { Reader } from "./reader.ts";
import type { Scope } from "./scope.ts";
import {
  type Form,
  keyOf,
  pathOf,
  type Shape,
  type Use,
  type Value,
} from "./shape.ts";
import { defaultFor, isRuleTag, ruleFor } from "./tags.ts";

/** What `describe` makes of doc comments. */
export interface CommentOptions {
  meta?: boolean | undefined;
  tags?: boolean | undefined;
}

/** A node that may yet get flags, rules and annotations. */
interface Draft {
  type: string;
  keys: [key: string, value: Code | undefined][];
  /** Its type predicate. */
  valid?: string;
  /** The shorthand for it, which serves if it gets nothing more. */
  bare?: Code | undefined;
}

const ANYTHING = '{ type: "unknown" }';

function refuseNameless(shape: Shape): never {
  throw new Failure(
    `Cannot describe ${
      pathOf(shape.origin!)
    }: its description needs the name of its type, which is not exported. Export that type.`,
  );
}

/** Writes uses and shapes as the descriptions that one would write by hand. */
export class Writer {
  /** The constants that stand further up in the file, and so need no lazy node. */
  readonly defined = new Set<Shape>();

  readonly #reader: Reader;
  readonly #names: Names;
  readonly #scope: Scope;
  readonly #options: CommentOptions;
  readonly #open = new Set<Shape>();
  readonly #warned = new Set<string>();

  constructor(
    reader: Reader,
    names: Names,
    scope: Scope,
    options: CommentOptions,
  ) {
    this.#reader = reader;
    this.#names = names;
    this.#scope = scope;
    this.#options = options;
  }

  /** The description at a place. With `inFull`, that is not just a constant's name. */
  write(use: Use, inFull = false): Code {
    const draft = (!inFull && this.#refer(use.shape)) || this.#draft(use.shape);
    return this.#finish(draft, use, this.#commentAt(use, inFull));
  }

  #commentAt({ symbol, shape }: Use, inFull: boolean): Comment | undefined {
    if (!this.#options.meta && !this.#options.tags) return undefined;
    const { compilation, importable } = this.#reader;
    const isWrittenHere = inFull || !this.#names.constantOf(shape);
    const isObject = ["object", "variant"].includes(shape.form.kind);
    const own = isWrittenHere && isObject
      ? importable.types.get(keyOf(shape.members))?.symbol
      : undefined;
    return [symbol, own].flatMap((one) =>
      one ? commentOf(compilation, one) : []
    )
      .find(({ text, tags }) => text || tags.length);
  }

  #finish(
    { type, keys, valid, bare }: Draft,
    use: Use,
    comment: Comment | undefined,
  ): Code {
    const tags = this.#options.tags && comment ? comment.tags : [];
    const rules = [
      ...new Set([...valid ? [valid] : [], ...this.#rulesOf(tags, use)]),
    ];
    const meta = this.#options.meta && comment && metaOf(comment);
    const more: Draft["keys"] = [
      ["optional", use.optional ? "true" : undefined],
      ["nullable", use.nullable ? "true" : undefined],
      ["valid", rules.length > 1 ? list(rules) : rules[0]],
      ["default", this.#defaultOf(tags, use)],
      ["meta", meta ? data(meta) : undefined],
    ];
    const isBare = bare && more.every(([, value]) => value === undefined);
    return isBare ? bare : object([["type", literal(type)], ...keys, ...more]);
  }

  #leaveOut(name: string, text: string, use: Use): void {
    const line = `${pathOf(use)}: @${name} ${
      literal(text.slice(0, 40))
    } is left out, as it is not understood for that type.`;
    if (!this.#warned.has(line)) warn(line);
    this.#warned.add(line);
  }

  #rulesOf(tags: Comment["tags"], use: Use): string[] {
    return tags.filter(([name]) => isRuleTag(name)).flatMap(([name, text]) => {
      const rule = ruleFor(name, text, use.shape.form);
      if (rule) return this.#rule(rule[0]) + (rule[1] ? `(${rule[1]})` : "");
      this.#leaveOut(name, text, use);
      return [];
    });
  }

  #defaultOf(tags: Comment["tags"], use: Use): Code | undefined {
    const [name, text] = tags.find(([name]) => name === "default") ?? [];
    if (name === undefined) return undefined;
    const code = defaultFor(text!, use, (value) => this.#spell(value));
    if (!code) this.#leaveOut(name, text!, use);
    return code;
  }

  #rule(name: string): string {
    return this.#scope.import({
      from: { package: `${PACKAGE}/rules` },
      path: [name],
    }, "value");
  }

  /** A lazy node for a shape that has a name, with that name as its shorthand. */
  #refer(shape: Shape): Draft | undefined {
    const { form } = shape;
    const isStandIn = form.kind === "standIn";
    const name = isStandIn
      ? this.#scope.import({ from: form, path: [form.exported] }, "value")
      : this.#names.constantOf(shape);
    if (name === undefined) return undefined;
    const bare = isStandIn || this.defined.has(shape) ? name : undefined;
    return { type: "lazy", keys: [["get", `() => ${name}`]], bare };
  }

  #typeOf(shape: Shape): string {
    return this.#names.typeOf(shape) ?? refuseNameless(shape);
  }

  /** `tag` is the field to leave out, where the shape is a variant's case. */
  #draft(shape: Shape, tag?: string): Draft {
    // Only a cycle on which no shape could get a constant leads back here.
    if (this.#open.has(shape)) refuseNameless(shape);
    this.#open.add(shape);
    const draft = this.#draftForm(shape, shape.form, tag);
    this.#open.delete(shape);
    return draft;
  }

  #draftForm(shape: Shape, form: Form, tag: string | undefined): Draft {
    const write = (use: Use | undefined): Code | undefined =>
      use && this.write(use);
    switch (form.kind) {
      case "primitive":
        return { type: form.type, keys: [] };
      case "literal":
        return this.#draftLiteral(shape, form.values);
      case "template":
        return {
          type: "string",
          keys: [],
          valid: `${this.#rule("template")}(${form.parts.join(", ")})`,
        };
      case "cased":
        return {
          type: "string",
          keys: [],
          valid:
            `(text): text is ${form.typeName} => text === text.${form.method}()`,
        };
      case "instance": {
        const of = typeof form.of === "string" ? form.of : this.#scope.import(
          this.#reader.importable.values.get(form.of)!,
          "value",
        );
        return { type: "instance", keys: [["of", of]] };
      }
      case "collection":
        return {
          type: "instance",
          keys: [["of", form.of]],
          valid: this.#contentsPredicate(shape, form.contents),
        };
      case "array":
        return { type: "array", keys: [["items", write(form.item)]] };
      case "tuple": {
        const items = list(form.items.map((item) => this.write(item)));
        const required = form.required < form.items.length
          ? `${form.required}`
          : undefined;
        const keys: Draft["keys"] = [["items", items], ["required", required], [
          "rest",
          write(form.rest),
        ]];
        return {
          type: "tuple",
          keys,
          bare: required || form.rest ? undefined : items,
        };
      }
      case "object": {
        const fields = object(
          [...form.fields].filter(([name]) => name !== tag).map((
            [name, use],
          ) => [name, write(use)]),
        );
        return {
          type: "object",
          keys: [["fields", fields], ["rest", write(form.rest)]],
          bare: form.rest ? undefined : fields,
        };
      }
      case "record":
        return {
          type: "record",
          keys: [["keys", write(form.keys)], ["values", write(form.values)]],
        };
      case "anyObject":
        return {
          type: "union",
          keys: [[
            "of",
            list([
              `{ type: "record", values: ${ANYTHING} }`,
              `{ type: "array", items: ${ANYTHING} }`,
            ]),
          ]],
        };
      case "union":
        return {
          type: "union",
          keys: [["of", list(form.members.map((use) => this.write(use)))]],
        };
      case "variant": {
        const cases = object(
          [...form.cases].map((
            [tag, uses],
          ) => [tag, this.#writeCase(uses, form.key)]),
        );
        return {
          type: "variant",
          keys: [["key", literal(form.key)], ["cases", cases]],
        };
      }
      default:
        return this.#refer(shape)!;
    }
  }

  #spell({ value, member }: Value): string | undefined {
    if (!member) {
      return typeof value === "string" ? literal(value) : quote(value);
    }
    const found = this.#reader.importable.values.get(member.of);
    if (!found) return undefined;
    const name = isIdentifier(member.name)
      ? `.${member.name}`
      : `[${literal(member.name)}]`;
    return this.#scope.import(found, "value") + name;
  }

  #draftLiteral(shape: Shape, values: Value[]): Draft {
    const { values: importable } = this.#reader.importable;
    if (values.every(({ member }) => !member || importable.has(member.of))) {
      return {
        type: "literal",
        keys: [["values", list(values.map((one) => this.#spell(one)!))]],
      };
    }
    // Only an enum's own members have its type, and this one does not exist at run time.
    const texts = values.map(({ value }) => literal(value as string)).join(
      ", ",
    );
    const valid = `(text): text is ${
      this.#typeOf(shape)
    } => [${texts}].includes(text)`;
    return { type: "string", keys: [], valid };
  }

  #contentsPredicate(shape: Shape, contents: Use[]): string {
    const is = this.#scope.import(
      { from: { package: PACKAGE }, path: ["is"] },
      "value",
    );
    const parts = contents.length > 1 ? ["key", "item"] : ["item"];
    const tests = contents.map(({ shape }, i) =>
      `${is}<${this.#typeOf(shape)}>(${parts[i]}, ${
        this.#names.constantOf(shape)
      })`
    );
    const parameter = parts.length > 1 ? `[${parts.join(", ")}]` : parts[0];
    return `(collection): collection is ${
      this.#typeOf(shape)
    } & typeof collection => [...collection].every((${parameter}) => ${
      tests.join(" && ")
    })`;
  }

  /** A case leaves its tag out, unless it refers to descriptions that have it. */
  #writeCase(uses: Use[], key: string): Code {
    const isInline = uses.every(({ shape }) => !this.#refer(shape));
    const members = uses.map((use) =>
      isInline
        ? this.#finish(
          this.#draft(use.shape, key),
          use,
          this.#commentAt(use, true),
        )
        : this.write(use)
    );
    const union = object([["type", '"union"'], ["of", list(members)]]);
    if (isInline) return members.length > 1 ? union : members[0];
    const get = uses.length > 1
      ? around("() => (", union, ")")
      : this.#refer(uses[0].shape)!.keys[0][1];
    return object([["type", '"lazy"'], ["get", get]]);
  }
}
