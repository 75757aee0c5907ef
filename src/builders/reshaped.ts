// The types of what the builders for an object's description give.
import type { IsUnion } from "../types/description.ts";
import type {
  Infer,
  InferInput,
  MayBeAbsent,
  OnceKnown,
  Plain,
  ReadFields,
  Side,
} from "../types/infer.ts";
import type { Fields, Named } from "../types/members.ts";
import type { Annotated, BuiltObject, Described, With } from "./built.ts";

/**
 * Whether `D` is the long form of an object. Matching it with a pattern would cost far more.
 *
 * @internal
 */
export type IsObjectNode<D> = "fields" extends keyof D
  ? "type" extends keyof D ? D["type"] extends "object" ? true : false : false
  : false;

/**
 * The fields of an object's description: its own, or those of its annotation.
 *
 * @internal
 */
export type FieldsOf<D> = "~structure" extends keyof D
  ? Fields<NonNullable<Infer<D>>>
  : IsObjectNode<D> extends true
    ? "fields" extends keyof D ? D["fields"] : never
  : "~describes" extends keyof D ? Fields<NonNullable<Infer<D>>>
  : D;

/**
 * Whether the fields of `D` are not known one by one, but only its types are.
 *
 * @internal
 */
export type HidesFields<D> = "~opaque" extends keyof D ? true
  : "~gives" extends keyof D ? true
  : IsObjectNode<D> extends true ? false
  : [D] extends [{ readonly type: "union" | "variant" }] ? true
  : IsUnion<NonNullable<Infer<D>>>;

/**
 * What `fieldsOf` gives.
 *
 * @internal
 */
export type TypedFields<D> = HidesFields<D> extends true
  ? DescribedFields<Named<NonNullable<Infer<D>>>, NonNullable<InferInput<D>>>
  : FieldsOf<D>;

/**
 * A description for each field of `T`, of which only the types are known.
 *
 * @internal
 */
export type DescribedFields<T, Input> = {
  readonly [K in keyof T]-?:
    & Described<T[K], K extends keyof Input ? Input[K] : T[K]>
    & (Record<never, never> extends Pick<T, K> ? { readonly optional: true }
      : unknown);
};

/**
 * `ByFields` for a single object, and else a description of `T`.
 *
 * @internal
 */
export type Reshaped<D, ByFields, T, Input> = HidesFields<D> extends true
  ? Described<T, Input>
  : ByFields;

/**
 * The names of the fields of any member of `T`.
 *
 * @internal
 */
export type KeysOf<T> = T extends object ? keyof Named<T> : never;

/**
 * The name of a field of the object that `D` describes, or of any one of them. The bound
 * spares the compiler a search for one.
 *
 * @internal
 */
export type KeyIn<D> = (
  HidesFields<D> extends true ? KeysOf<Infer<D>> : keyof FieldsOf<D>
) extends infer Key extends PropertyKey ? Key : never;

/**
 * The keys that a list has for certain: those at a fixed place, and of one value.
 *
 * @internal
 */
export type SureKeys<Keys> = Keys extends
  readonly [infer First, ...infer Others]
  ? (IsUnion<First> extends true ? never : First) | SureKeys<Others>
  : never;

/**
 * Each object of `T` with only those of its fields that `Key` names.
 *
 * @internal
 */
export type Picked<T, Key> = T extends object
  ? { [K in keyof Named<T> as K extends Key ? K : never]: Named<T>[K] }
  : never;

/**
 * Each object of `T` without those.
 *
 * @internal
 */
export type Omitted<T, Key> = T extends object
  ? { [K in keyof Named<T> as K extends Key ? never : K]: Named<T>[K] }
  : never;

/**
 * Each object of `T` with those made optional.
 *
 * @internal
 */
export type WithOptional<T, Key> = T extends object
  ? Plain<Omitted<T, Key> & Partial<Picked<T, Key>>>
  : never;

/**
 * Each object of `T` with no field optional.
 *
 * @internal
 */
export type WithRequired<T> = T extends object
  ? { [K in keyof T]-?: Exclude<T[K], undefined> }
  : never;

/**
 * Each object of `T` with the fields that `More` describes.
 *
 * @internal
 */
export type Extended<T, More, S extends Side> = T extends object
  ? Plain<Omitted<T, keyof More> & ReadFields<More, S>>
  : never;

/**
 * The fields that `Key` names made optional, and without their defaults.
 *
 * @internal
 */
export type OptionalFields<Given, Key = keyof Given> = {
  readonly [K in keyof Given]: K extends Key ? With<
      Given[K],
      { readonly optional: true; readonly default?: never },
      Infer<Given[K]> | undefined,
      InferInput<Given[K]> | undefined
    >
    : Given[K];
};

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

/**
 * What `pick` gives for some keys, of which it has the `Sure` ones for certain.
 *
 * @internal
 */
export type PickedBy<D, Key, Sure> = {
  made: [Key] extends [Sure]
    ? HidesFields<D> extends true
      ? Described<Picked<Infer<D>, Key>, Picked<InferInput<D>, Key>>
    : BuiltObject<Plain<Pick<FieldsOf<D>, Key & keyof FieldsOf<D>>>>
    : Described<
      WithOptional<Picked<Infer<D>, Key>, Exclude<Key, Sure>>,
      Picked<InferInput<D>, Key>
    >;
}[OnceKnown<D>];

// In each of these, only the branch that is taken is worked out, and inference searches neither.

/**
 * What `omit` gives.
 *
 * @internal
 */
export type OmittedFrom<D, Key> = {
  made: HidesFields<D> extends true
    ? Described<Omitted<Infer<D>, Key>, Omitted<InferInput<D>, Key>>
    : BuiltObject<WithoutFields<FieldsOf<D>, Key>>;
}[OnceKnown<D>];

/**
 * What `partial` gives.
 *
 * @internal
 */
export type PartialOf<D, Key> = {
  made: HidesFields<D> extends true
    ? Described<WithOptional<Infer<D>, Key>, WithOptional<InferInput<D>, Key>>
    : BuiltObject<OptionalFields<FieldsOf<D>, Key>>;
}[OnceKnown<D>];

/**
 * What `required` gives.
 *
 * @internal
 */
export type RequiredOf<D> = {
  made: HidesFields<D> extends true
    ? Described<WithRequired<Infer<D>>, WithRequired<InferInput<D>>>
    : BuiltObject<RequiredFields<FieldsOf<D>>>;
}[OnceKnown<D>];

/**
 * What `extend` gives.
 *
 * @internal
 */
export type ExtendedBy<D, More> = {
  made: HidesFields<D> extends true ? Described<
      Extended<Infer<D>, More, "output">,
      Extended<InferInput<D>, More, "input">
    >
    : BuiltObject<JoinedFields<FieldsOf<D>, More>>;
}[OnceKnown<D>];

/**
 * Some fields without those that `Key` names.
 *
 * @internal
 */
export type WithoutFields<Given, Key> = {
  [K in keyof Given as K extends Key ? never : K]: Given[K];
};

/**
 * Some fields and further ones, which replace any of the same name.
 *
 * @internal
 */
export type JoinedFields<Given, More> = keyof Given & keyof More extends never
  ? Given & More
  : WithoutFields<Given, keyof More> & More;
