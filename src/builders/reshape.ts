import { asNode } from "../plan/long_form.ts";
import type { Infer, InferInput, MayBeAbsent, Plain } from "../types/infer.ts";
import type { Fields } from "../types/members.ts";
import type { AcrossRule } from "../types/rule.ts";
import type { Keyed } from "../values.ts";
import { type Annotated, build, type BuiltObject, type With } from "./built.ts";
import { amend } from "./modifiers.ts";

/**
 * The fields of an object's description: its own, or those of its annotation.
 *
 * @internal
 */
export type FieldsOf<D> = "~structure" extends keyof D
  ? Fields<NonNullable<Infer<D>>>
  : [D] extends [{ readonly type: "object"; readonly fields: infer Given }]
    ? Given
  : "~describes" extends keyof D ? Fields<NonNullable<Infer<D>>>
  : D;

/** An object node, and all the rules that it and the lazy nodes before it have. */
interface Source {
  node: Keyed;
  fields: Record<string, object>;
  rules: unknown[];
}

function sourceOf(builder: string, description: object): Source {
  let node = asNode(description);
  let rules = [node.valid ?? []].flat();
  for (const seen = new Set(); node.type === "lazy" && !seen.has(node);) {
    seen.add(node);
    node = asNode((node.get as () => unknown)());
    rules = [node.valid ?? [], rules].flat();
  }
  if (node.type === "object") {
    return { node, fields: node.fields as Source["fields"], rules };
  }
  throw new TypeError(
    `Cannot use ${builder}: the description is not that of an object`,
  );
}

/**
 * An object of other fields. A rule stays where all the fields that it may look at
 * are as they were. Flags, a default and `meta` are about the old object, and go.
 */
function reshape<Result>(
  builder: string,
  { node: { exact, rest, convert }, rules }: Source,
  fields: object,
  changed: string[],
): Result {
  const isLost = (rule: unknown): boolean => {
    const { needs } = rule as Partial<AcrossRule<unknown>>;
    return changed.some((name) => needs?.includes(name) ?? true);
  };
  if (rules.some(isLost)) {
    throw new TypeError(
      `Cannot use ${builder}: the object has a rule of its own, which would be lost. Use ${builder} on the object without it, and refine the result`,
    );
  }
  const kept = Object.entries({ exact, rest, convert })
    .filter(([, value]) => value !== undefined);
  return build({ type: "object", fields, ...Object.fromEntries(kept) }, rules);
}

/** Keeps the fields that are among `keys`, or those that are not. */
function select<Result>(
  builder: "pick" | "omit",
  description: object,
  keys: PropertyKey[],
): Result {
  const source = sourceOf(builder, description);
  const named = keys.map(String);
  const all = Object.keys(source.fields);
  const stray = named.find((name) => !all.includes(name));
  if (stray !== undefined) {
    throw new TypeError(
      `Cannot use ${builder}: the object has no field ${JSON.stringify(stray)}`,
    );
  }
  const gone = all.filter((name) =>
    named.includes(name) === (builder === "omit")
  );
  const kept = Object.entries(source.fields).filter(([name]) =>
    !gone.includes(name)
  );
  // A key that is no longer a field would else come back in under `rest`.
  const node = { ...source.node, rest: undefined };
  return reshape(builder, { ...source, node }, Object.fromEntries(kept), gone);
}

/** An object with only these fields. */
export function pick<const D extends object, Key extends keyof FieldsOf<D>>(
  description: D,
  ...keys: Key[]
): BuiltObject<Plain<Pick<FieldsOf<D>, NoInfer<Key>>>> {
  return select("pick", description, keys);
}

/** An object without these fields. */
export function omit<const D extends object, Key extends keyof FieldsOf<D>>(
  description: D,
  ...keys: Key[]
): BuiltObject<Plain<Omit<FieldsOf<D>, NoInfer<Key>>>> {
  return select("omit", description, keys);
}

/** A copy without a key, which a lazy node's target and a union's members lose too. */
function without(key: "default" | "optional", description: object): Keyed {
  const { [key]: _, ...node } = asNode(description);
  if (node.type === "union") {
    node.of = (node.of as object[]).map((member) => without(key, member));
  } else if (node.type === "lazy") {
    const get = node.get as () => object;
    node.get = () => without(key, get());
  }
  return node;
}

function mapFields(
  { fields }: Source,
  change: (field: object) => object,
): object {
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, change(field)]),
  );
}

/**
 * Each field made optional.
 *
 * @internal
 */
export type OptionalFields<Given> = {
  readonly [K in keyof Given]: With<
    Given[K],
    { readonly optional: true },
    Infer<Given[K]> | undefined,
    InferInput<Given[K]> | undefined
  >;
};

/** An object whose fields may all be absent. They lose their defaults, as a patch needs. */
export function partial<const D extends object>(
  description: D,
): BuiltObject<OptionalFields<FieldsOf<D>>> {
  const source = sourceOf("partial", description);
  const fields = mapFields(
    source,
    (field) => amend(without("default", field), () => ({ optional: true })),
  );
  return reshape("partial", source, fields, Object.keys(fields));
}

/**
 * Each field made required. One with a default may still be left out of an input.
 *
 * @internal
 */
export type RequiredFields<Given> = {
  readonly [K in keyof Given]: MayBeAbsent<Given[K], "output"> extends false
    ? Given[K]
    : Annotated<
      Exclude<Infer<Given[K]>, undefined>,
      Exclude<
        InferInput<Given[K]>,
        [Given[K]] extends [{ readonly default: unknown }] ? never : undefined
      >
    >;
};

/** An object whose fields must all be there. */
export function required<const D extends object>(
  description: D,
): BuiltObject<RequiredFields<FieldsOf<D>>> {
  const source = sourceOf("required", description);
  const fields = mapFields(source, (field) => without("optional", field));
  return reshape("required", source, fields, []);
}

/** An object with further fields, which replace any of the same name. */
export function extend<
  const D extends object,
  const More extends Record<string, object>,
>(
  description: D,
  fields: More,
): BuiltObject<Plain<Omit<FieldsOf<D>, keyof More> & More>> {
  const source = sourceOf("extend", description);
  const replaced = Object.keys(fields)
    .filter((name) => Object.hasOwn(source.fields, name));
  return reshape("extend", source, { ...source.fields, ...fields }, replaced);
}
