// The node for each form, as one would write it by hand.
import {
  around,
  call,
  type Code,
  data,
  list,
  literal,
  object,
} from "../../code.ts";
import { FROM_JSON, isMadeFromJson, typeNameOf } from "../read/from_json.ts";
import type { Reader } from "../read/reader.ts";
import { type Form, type Shape, type Use, usesIn } from "../read/shape.ts";
import { writeValue } from "./defaults.ts";
import { importOurs, writeRule } from "./imports.ts";
import type { ModuleNames } from "./module_names.ts";

export type Keys = [key: string, value: Code | undefined][];

/** A node that may yet get flags, rules and annotations. */
export interface Draft {
  /** A node of the library's, which these keys are added to. */
  base?: Code;
  keys: Keys;
  /** Its own rules, which come before those of tags. */
  rules?: string[];
  /** The shorthand for it, which serves if it gets nothing more. */
  bare?: Code | undefined;
}

/** What a draft needs of the module that it is a part of. */
export interface Context {
  reader: Reader;
  scope: ModuleNames;
  /** The shapes in which parsing makes something from JSON. */
  converting: Set<Shape>;
  write(use: Use, more?: Keys): Code;
  /** An object's fields, less the one named `tag`. */
  writeFields(shape: Shape, tag?: string): Code;
  writeCase(uses: Use[], tag: string): Code;
}

type Of<Kind> = Extract<Form, { kind: Kind }>;

const ANYTHING = '{ type: "unknown" }';

export function node(type: string, ...keys: Keys): Draft {
  return { keys: [["type", literal(type)], ...keys] };
}

function made({ scope }: Context, name: string, ...parts: Code[]): Draft {
  const base = call(importOurs(scope, "described", name), parts);
  return { base, keys: [], bare: base };
}

function templateRule({ scope }: Context, parts: string[]): string {
  return writeRule(scope, { name: "template", argument: parts.join(", ") });
}

function writeConverter({ scope }: Context, type: string): string {
  const converter = importOurs(scope, "convert", FROM_JSON[type]);
  return FROM_JSON[type] === "toTemporal" ? `${converter}(${type})` : converter;
}

function draftLeaf(
  context: Context,
  form: Of<"primitive" | "literal" | "instance">,
): Draft {
  const { reader: { importable, options }, scope } = context;
  const convert: Keys = options.json && isMadeFromJson(form)
    ? [["convert", writeConverter(context, typeNameOf(form)!)]]
    : [];
  if (form.kind === "primitive") return node(form.type, ...convert);
  if (form.kind === "literal") {
    return node(
      "literal",
      ["values", list(form.values.map(writeValue))],
      ...convert,
    );
  }
  const of = typeof form.of === "string"
    ? form.of
    : scope.import(importable.values.get(form.of)!, "value");
  const rules = form.of === "Date"
    ? [writeRule(scope, { name: "validDate" })]
    : [];
  return { ...node("instance", ["of", of], ...convert), rules };
}

function draftCollection(
  context: Context,
  { of, contents }: Of<"collection">,
): Draft {
  const { json } = context.reader.options;
  const parts = contents.map((use, i) => {
    // The keys of an object are text.
    const isNumberKey = json && of === "Map" && i === 0 &&
      typeNameOf(use.shape.form) === "number";
    const convert = isNumberKey &&
      importOurs(context.scope, "convert", "toNumber");
    return context.write(use, convert ? [["convert", convert]] : []);
  });
  return made(
    context,
    of === "Map" ? "mapOf" : "setOf",
    ...parts,
    ...json ? ['"json"'] : [],
  );
}

function draftTuple(context: Context, form: Of<"tuple">): Draft {
  const writeAll = (uses: Use[]): Code =>
    list(uses.map((use) => context.write(use)));
  const items = writeAll(form.items);
  const rest = form.rest && context.write(form.rest);
  if (form.last.length) {
    return made(context, "tupleWithEnd", items, rest!, writeAll(form.last));
  }
  const required = form.required < form.items.length
    ? `${form.required}`
    : undefined;
  return {
    ...node("tuple", ["items", items], ["required", required], ["rest", rest]),
    bare: required || rest ? undefined : items,
  };
}

/**
 * The union of some members that have been written. If one converts a part that another may
 * take as it is, their order cannot settle which is meant, so the union gets a strategy.
 */
export function unionOf(context: Context, uses: Use[], members: Code[]): Draft {
  const withParts = uses.map(({ shape }) => shape)
    .filter(({ form }) =>
      form.kind === "standIn" || usesIn(form).length > 0 ||
      form.kind === "anyObject"
    );
  const mayDiffer = withParts.length > 1 &&
    withParts.some((shape) => context.converting.has(shape));
  const strategy = mayDiffer
    ? importOurs(context.scope, "described", "fewestConversions")
    : undefined;
  return node("union", ["of", list(members)], ["strategy", strategy]);
}

/** Of two members that take a value, that which leaves it as it is comes first. */
function draftUnion(context: Context, { members }: Of<"union">): Draft {
  const rank = ({ shape: { form } }: Use): number =>
    Number(
      form.kind === "function" ||
        !!context.reader.options.json && isMadeFromJson(form),
    );
  const sorted = [...members].sort((a, b) => rank(a) - rank(b));
  return unionOf(context, sorted, sorted.map((use) => context.write(use)));
}

function draftKind(
  context: Context,
  shape: Shape,
  tag: string | undefined,
): Draft {
  const { form } = shape;
  const write = (use: Use | undefined): Code | undefined =>
    use && context.write(use);
  switch (form.kind) {
    case "primitive":
    case "literal":
    case "instance":
      return draftLeaf(context, form);
    case "patterns": {
      const rules = form.patterns.map((pattern) =>
        "parts" in pattern
          ? templateRule(context, pattern.parts)
          : `(text: string): text is ${pattern.name} => ${pattern.test}`
      );
      return { ...node("string"), rules };
    }
    case "function": {
      const base = importOurs(context.scope, "described", "anyFunction");
      return { base, keys: [], bare: base };
    }
    case "collection":
      return draftCollection(context, form);
    case "array":
      return node("array", ["items", write(form.item)]);
    case "tuple":
      return draftTuple(context, form);
    case "object": {
      const fields = context.writeFields(shape, tag);
      return {
        ...node("object", ["fields", fields], ["rest", write(form.rest)]),
        bare: form.rest ? undefined : fields,
      };
    }
    case "record":
      return node("record", ["keys", write(form.keys)], [
        "values",
        write(form.values),
      ]);
    case "signatures": {
      const others = form.others.map(({ template, values }) =>
        list([
          template ? templateRule(context, template) : "null",
          context.write(values),
        ])
      );
      return made(
        context,
        "withSignatures",
        context.writeFields(shape),
        list(others),
      );
    }
    case "anyObject":
      return node("union", [
        "of",
        list([
          `{ type: "record", values: ${ANYTHING} }`,
          `{ type: "array", items: ${ANYTHING} }`,
        ]),
      ]);
    case "union":
      return draftUnion(context, form);
    case "variant": {
      const cases = [...form.cases].map(([name, uses]): Keys[number] => [
        name,
        context.writeCase(uses, form.key),
      ]);
      return node("variant", ["key", literal(form.key)], [
        "cases",
        object(cases),
      ]);
    }
    default:
      throw new Error(`A shape of the kind ${form.kind} has no node`);
  }
}

/** `tag` is the field to leave out, where the shape is a variant's case. */
export function draftOf(context: Context, shape: Shape, tag?: string): Draft {
  const draft = draftKind(context, shape, tag);
  const { kind, trust, brands = [] } = shape.form;
  if (!trust || kind === "function") return draft;
  const trusted = brands.length ? data(brands) : "true";
  return {
    ...draft,
    keys: [...draft.keys, ["trusted", trusted]],
    bare: undefined,
  };
}

/** The draft with further keys, in its shorthand if those add nothing. */
export function finish({ base, keys, bare }: Draft, more: Keys): Code {
  if (bare && more.every(([, value]) => value === undefined)) return bare;
  return object([...base ? [around("...", base)] : [], ...keys, ...more]);
}
