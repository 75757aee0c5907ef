// The types of what the builders for an object's description give.
import type { IsUnion } from "../types/description.ts";
import type {
  Infer,
  InferInput,
  MayBeAbsent,
  Plain,
  ReadFields,
  Side,
} from "../types/infer.ts";
import type { Fields, Named } from "../types/members.ts";
import type { Annotated, BuiltObject, Described, With } from "./built.ts";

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

/**
 * Whether the fields of `D` are not known one by one, but only its types are.
 *
 * @internal
 */
export type HidesFields<D> = "~opaque" extends keyof D ? true
  : "~gives" extends keyof D ? true
  : [D] extends [{ readonly type: "object" }] ? false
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
 * The name of a field of the object that `D` describes, or of any one of them.
 *
 * @internal
 */
export type KeyIn<D> = HidesFields<D> extends true ? KeysOf<Infer<D>>
  : keyof FieldsOf<D>;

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
export type PickedBy<D, Key, Sure> = [Key, Sure] extends
  [infer All, infer Given] ? [All] extends [Given] ? Reshaped<
      D,
      BuiltObject<Plain<Pick<FieldsOf<D>, All & keyof FieldsOf<D>>>>,
      Picked<Infer<D>, All>,
      Picked<InferInput<D>, All>
    >
  : Described<
    WithOptional<Picked<Infer<D>, All>, Exclude<All, Given>>,
    Picked<InferInput<D>, All>
  >
  : never;
