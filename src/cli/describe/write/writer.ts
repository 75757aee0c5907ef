import { around, type Code, list, literal, object } from "../../code.ts";
import { Failure } from "../../failure.ts";
import { Annotator, type CommentOptions } from "./annotator.ts";
import { importIs, importRule, spell } from "./imports.ts";
import type { Names } from "./names.ts";
import type { Reader } from "../read/reader.ts";
import type { Scope } from "./scope.ts";
import {
  type Form,
  pathOf,
  type Shape,
  type Use,
  type Value,
} from "../read/shape.ts";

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
  readonly #annotator: Annotator;
  readonly #open = new Set<Shape>();

  constructor(
    reader: Reader,
    names: Names,
    scope: Scope,
    options: CommentOptions,
  ) {
    this.#reader = reader;
    this.#names = names;
    this.#scope = scope;
    this.#annotator = new Annotator(reader, scope, options);
  }

  /** The description at a place. With `inFull`, that is not just a constant's name. */
  write(use: Use, inFull = false): Code {
    const draft = (!inFull && this.#refer(use.shape)) || this.#draft(use.shape);
    return this.#finish(
      draft,
      use,
      inFull || !this.#names.constantOf(use.shape),
    );
  }

  #finish(
    { type, keys, valid, bare }: Draft,
    use: Use,
    isWrittenHere: boolean,
  ): Code {
    const added = this.#annotator.at(use, isWrittenHere);
    const rules = [...new Set([...valid ? [valid] : [], ...added.rules])];
    const more: Draft["keys"] = [
      ["optional", use.optional ? "true" : undefined],
      ["nullable", use.nullable ? "true" : undefined],
      ["valid", rules.length > 1 ? list(rules) : rules[0]],
      ["default", added.default],
      ["meta", added.meta],
    ];
    const isBare = bare && more.every(([, value]) => value === undefined);
    return isBare ? bare : object([["type", literal(type)], ...keys, ...more]);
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
          valid: `${importRule(this.#scope, "template")}(${
            form.parts.join(", ")
          })`,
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

  #draftLiteral(shape: Shape, values: Value[]): Draft {
    const { importable } = this.#reader;
    if (
      values.every(({ member }) => !member || importable.values.has(member.of))
    ) {
      const texts = values.map((one) => spell(this.#scope, importable, one)!);
      return { type: "literal", keys: [["values", list(texts)]] };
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
    const is = importIs(this.#scope);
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
        ? this.#finish(this.#draft(use.shape, key), use, true)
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
