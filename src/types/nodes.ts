import type { Converter, Meta } from "./annotations.ts";
import type { Description } from "./description.ts";
import type { Cases, Fields } from "./members.ts";
import type { ClassOf } from "./objects.ts";
import type { Allows, Structure } from "./phantoms.ts";
import type { NeedsPredicate, Rules } from "./rule.ts";
import type { StandardProps } from "./schema.ts";
import type { Elements, IsList, Lengths, RestOf } from "./tuples.ts";
import type { AnyPart, Members } from "./unions.ts";

/**
 * What every node for `T` takes. It is one class, and not built of several types,
 * because the compiler makes thousands of instances of it for a large description.
 *
 * @internal
 */
export declare class BaseNode<T, Valid, Flags = T> {
  /** As in `ByStructure`. It has to stand before all else that uses `T`. */
  "~structure"?(): Structure<T>;
  /** As in `Describes`. */
  "~describes"?(): T;
  /** An absent key or `undefined` passes. */
  readonly optional?: undefined extends Flags ? boolean : false;
  /** `null` passes. */
  readonly nullable?: null extends Flags ? boolean : false;
  /** Rules that run once the type and all children have passed. */
  readonly valid?: Valid;
  /** What parsing puts in the place of an absent key or `undefined`. */
  readonly default?: T | (() => T);
  /** What parsing does to a value before it is checked. A list runs in order. */
  readonly convert?: Converter | readonly Converter[];
  /** The message for a value that is missing or of the wrong type. */
  readonly message?: string;
  /** Words for the JSON Schema export. */
  readonly meta?: Meta;
}

/** Asked of a node whose type includes `undefined`. */
export interface NeedsOptional {
  /** An absent key or `undefined` passes. */
  readonly optional: true;
}

/** Asked of a node whose type includes `null`. */
export interface NeedsNullable {
  /** `null` passes. */
  readonly nullable: true;
}

/** A primitive. A number must be finite. */
export interface PrimitiveNode<T, Name, Value>
  extends BaseNode<T, Rules<Value>> {
  /** The primitive's name. */
  readonly type: Name;
}

/**
 * Anything, not looked into.
 *
 * @internal
 */
export interface UnknownNode<T, Flags = T>
  extends BaseNode<T, Rules<unknown>, Flags> {
  /** The kind of node. */
  readonly type: "unknown";
}

/** Anything that a type predicate proves to be a `Value`. */
export interface ProvenNode<T, Value> extends BaseNode<T, unknown> {
  /** The kind of node. */
  readonly type: "unknown";
  /** The predicate, alone or in a list of rules. */
  readonly valid: NeedsPredicate<unknown, Value>["valid"];
}

/** One of a list of values. */
export interface LiteralNode<T, Value>
  extends BaseNode<T, Rules<Value>>, Allows<Extract<Value, string>> {
  /** The kind of node. */
  readonly type: "literal";
  /** The values that pass. */
  readonly values: readonly Value[];
}

/** An array, element by element. */
export interface TupleNode<T, Value extends readonly unknown[]>
  extends BaseNode<T, Rules<Value>> {
  /** The kind of node. */
  readonly type: "tuple";
  /** One description for each element. */
  readonly items: Elements<Value>;
  /** How many of `items` must be there: all, unless this says fewer. */
  readonly required?: IsList<Value> extends true ? number : Lengths<Value>;
  /** The description of every further element. */
  readonly rest?: RestOf<Value>;
}

/** An array of any length. */
export interface ArrayNode<T, Value, Item> extends BaseNode<T, Rules<Value>> {
  /** The kind of node. */
  readonly type: "array";
  /** The description of every element. */
  readonly items: Description<Item>;
}

/** An object that is neither `null` nor an array. */
export interface ObjectNode<T, Value, Given = Fields<Value>, Rest = unknown>
  extends BaseNode<T, Rules<Value>>, Allows<keyof Value> {
  /** The kind of node. */
  readonly type: "object";
  /** One description for each field. */
  readonly fields: Given;
  /** The description of every other own key's value. */
  readonly rest?: Description<Rest>;
  /** Refuse keys that are not described. */
  readonly exact?: boolean;
}

/** A plain object with any keys. */
export interface RecordNode<T, Value, Item> extends BaseNode<T, Rules<Value>> {
  /** The kind of node. */
  readonly type: "record";
  /** The description of every own value. */
  readonly values: Description<Item>;
  /** The description of every own key. */
  readonly keys?: AnyPart<string>;
}

/** A union of objects, told apart by a string in one field. */
export interface VariantNode<T, Value, Key extends keyof Value>
  extends BaseNode<T, Rules<Value>>, Allows<Value[Key]> {
  /** The kind of node. */
  readonly type: "variant";
  /** The field that holds the tag. */
  readonly key: Key;
  /** For each tag, the description of the other fields. */
  readonly cases: Cases<Value, Key>;
}

/** Any other union. One member has to pass. */
export interface UnionNode<T, Value>
  extends BaseNode<T, Rules<Value>>, Members<T, Value> {}

/** An instance of a class. */
export interface InstanceNode<T, Value> extends BaseNode<T, Rules<Value>> {
  /** The kind of node. */
  readonly type: "instance";
  /** The right-hand side of `instanceof`. */
  readonly of: ClassOf<Value>;
}

/** A description that is named before it is defined, as in recursion. */
export interface LazyNode<T, Value, Target> extends BaseNode<T, Rules<Value>> {
  /** The kind of node. */
  readonly type: "lazy";
  /** Gives the description. It is called on first use. */
  readonly get: () => Description<Target>;
}

/**
 * A schema in the place of a description. It has to let the `null` and `undefined` of `T` pass.
 *
 * @internal
 */
export declare class SchemaNode<T> extends BaseNode<T, Rules<NonNullable<T>>> {
  /** At run time a schema is a lazy node. */
  readonly type?: "lazy";
  /** As a schema has it. */
  readonly "~standard": StandardProps<T, unknown>;
  /** As in `Schema`. */
  readonly "~gives"?: (data: T & (null | undefined)) => void;
}

/**
 * No node is of this form. It has the most keys in common with a builder's result of
 * another kind, so the compiler explains by it, and ends by naming the two types.
 *
 * @internal
 */
export declare class Expects<T> extends BaseNode<T, unknown> {
  /** As in `Sends`. */
  "~sends"?(): T;
  /** No kind of node. */
  readonly type: never;
}
