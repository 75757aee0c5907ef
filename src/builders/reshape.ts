import { filterFields, joinFields, mapFields } from "../kinds/fields.ts";
import { type AnyForm, nodeOf, type WrapperForm } from "../kinds/nodes.ts";
import { isWrapper, mapWrapped, wrappedBy } from "../kinds/wrappers.ts";
import type { Side } from "../types/infer.ts";
import type { Part } from "./built.ts";
import { eachObject, type Made } from "./each_object.ts";
import type {
  ExtendedBy,
  KeyIn,
  OmittedFrom,
  PartialOf,
  PickedBy,
  RequiredOf,
  SureKeys,
  TypedFields,
} from "./reshaped.ts";

/** Reshapes by some fields, each of which some object has to have. */
function byKeys<Result>(
  builder: string,
  description: object,
  keys: readonly unknown[],
  reshape: (fields: Record<string, object>, named: string[]) => Made,
): Result {
  const unseen = new Set(keys.map(String));
  const all = [...unseen];
  const result = eachObject<Result>(builder, description, (fields) => {
    const named = all.filter((name) => Object.hasOwn(fields, name));
    for (const name of named) unseen.delete(name);
    return reshape(fields, named);
  });
  for (const stray of unseen) {
    throw new TypeError(
      `Cannot use ${builder}: the object has no field ${JSON.stringify(stray)}`,
    );
  }
  return result;
}

/** Keeps the fields that are among `keys`, or those that are not. */
function select<Result>(
  builder: "pick" | "omit",
  description: object,
  keys: readonly unknown[],
): Result {
  return byKeys(builder, description, keys, (fields, named) => {
    const isKept = (name: string): boolean =>
      named.includes(name) === (builder === "pick");
    return {
      fields: filterFields(fields, isKept),
      changed: Object.keys(fields).filter((name) => !isKept(name)),
      // A key that is no longer a field would else come back in under `rest`.
      dropsRest: true,
    };
  });
}

/**
 * Keeps only these fields of an object.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const user = t.object({ id: t.number(), name: t.string() });
 *
 * const key = t.schema(t.pick(user, "id"));
 * console.log(key.parse({ id: 1, name: "Ada" })); // => { id: 1 }
 * ```
 */
export function pick<
  const D extends Part,
  Key extends KeyIn<D> = never,
  // Without `const`, whether the keys stay literals depends on what the compiler has seen before.
  const Keys extends readonly KeyIn<D>[] = Key[],
>(
  description: D,
  ...keys: Keys
): PickedBy<D, Keys[number], Key | SureKeys<Keys>> {
  return select("pick", description, keys);
}

/**
 * Removes these fields from an object.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const user = t.object({ id: t.number(), name: t.string() });
 *
 * const newUser = t.schema(t.omit(user, "id"));
 * console.log(newUser.parse({ id: 1, name: "Ada" })); // => { name: "Ada" }
 * ```
 */
export function omit<const D extends Part, const Key extends KeyIn<D>>(
  description: D,
  ...keys: Key[]
): OmittedFrom<D, Key> {
  return select("omit", description, keys);
}

/** Changes the nodes that get a node's value. A variant's cases get only objects, and stay. */
function within(
  node: AnyForm,
  side: Side,
  change: (inner: object) => object,
): AnyForm {
  return isWrapper(node) && node.type !== "variant"
    ? mapWrapped(node, side, change)
    : node;
}

/** A copy in which nothing fills an absent key: no default, and no step that takes `undefined`. */
function unfilled(description: object, isForStep: boolean): AnyForm {
  const { default: _, ...node } = nodeOf(description);
  if (isForStep) delete node.optional;
  return within(
    node,
    "input",
    (inner) => unfilled(inner, isForStep || node.type === "transform"),
  );
}

/** A copy that neither takes nor gives an absent key. */
function demanded(description: object): AnyForm {
  const { optional: _, ...node } = nodeOf(description);
  const made = within(node, "output", demanded);
  return node.type === "transform" ? within(made, "input", demanded) : made;
}

/**
 * Makes the fields of an object optional. They also lose their defaults, so that
 * a patch changes only what it names.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const user = t.object({ id: t.number(), name: t.string() });
 *
 * const patch = t.schema(t.partial(user));
 * console.log(patch.parse({ name: "Ada" })); // => { name: "Ada" }
 * ```
 *
 * @param keys The fields to make optional. By default, all of them.
 */
export function partial<
  const D extends Part,
  const Key extends KeyIn<D> = KeyIn<D>,
>(
  description: D,
  ...keys: Key[]
): PartialOf<D, Key> {
  return byKeys("partial", description, keys, (fields, named) => {
    const changed = keys.length ? named : Object.keys(fields);
    const loosen = (field: object, name: string): object =>
      changed.includes(name)
        ? { ...unfilled(field, false), optional: true }
        : field;
    return { fields: mapFields(fields, loosen), changed };
  });
}

/**
 * Makes all fields of an object required.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const note = t.schema(t.required(t.object({ text: t.optional(t.string()) })));
 * console.log(note.is({ text: "" })); // => true
 * console.log(note.is({})); // => false
 * ```
 */
export function required<const D extends Part>(
  description: D,
): RequiredOf<D> {
  return eachObject("required", description, (fields) => ({
    fields: mapFields(fields, demanded),
    changed: [],
  }));
}

/**
 * Returns the description of each field of an object, as Zod's `shape` does.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const user = t.object({ id: t.number(), name: t.string() });
 *
 * console.log(t.schema(t.fieldsOf(user).id).is(7)); // => true
 * ```
 *
 * @throws {TypeError} If the description is not that of one object.
 */
export function fieldsOf<const D extends Part>(description: D): TypedFields<D> {
  let node = nodeOf(description);
  for (
    const seen = new Set();
    !seen.has(node) && ["lazy", "check"].includes(node.type);
  ) {
    seen.add(node);
    node = nodeOf(wrappedBy(node as WrapperForm, "output")[0]);
  }
  if (node.type === "object") {
    return filterFields(node.fields, () => true) as never;
  }
  throw new TypeError(
    "Cannot use fieldsOf: the description is not that of one object",
  );
}

/**
 * Adds fields to an object. They replace any fields of the same name.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const user = t.object({ id: t.number(), name: t.string() });
 *
 * const admin = t.schema(t.extend(user, { level: t.number() }));
 * console.log(admin.is({ id: 1, name: "Ada", level: 9 })); // => true
 * console.log(admin.is({ id: 1, name: "Ada" })); // => false
 * ```
 */
export function extend<
  const D extends Part,
  const More extends Record<string, Part>,
>(
  description: D,
  fields: More,
): ExtendedBy<D, More> {
  return eachObject("extend", description, (own) => ({
    fields: joinFields(own, fields),
    changed: Object.keys(fields).filter((name) => Object.hasOwn(own, name)),
  }));
}
