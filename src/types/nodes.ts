import type { Description } from "./description.ts";
import type { Cases, Elements, Fields } from "./members.ts";
import type { Rules } from "./rule.ts";

/**
 * Lets the compiler read `T` back from an annotated description. It is declared
 * as a class's method because spreading a description then leaves it behind.
 *
 * @internal
 */
export declare class Describes<T> {
  /** Never present at run time. */
  "~describes"?(): T;
}

/** What every node for `T` takes. `Value` is what its rules receive. */
export interface BaseNode<T, Value> extends Describes<T> {
  /** An absent key or `undefined` passes. */
  readonly optional?: undefined extends T ? boolean : false;
  /** `null` passes. */
  readonly nullable?: null extends T ? boolean : false;
  /** Rules that run once the type and all children have passed. */
  readonly valid?: Rules<Value>;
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
export interface PrimitiveNode<T, Name, Value> extends BaseNode<T, Value> {
  /** The primitive's name. */
  readonly type: Name;
}

/**
 * Anything, not looked into.
 *
 * @internal
 */
export interface UnknownNode<T, Flags = T> extends Describes<T> {
  /** The kind of node. */
  readonly type: "unknown";
  /** An absent key or `undefined` passes. */
  readonly optional?: undefined extends Flags ? boolean : false;
  /** `null` passes without a look from `valid`. */
  readonly nullable?: null extends Flags ? boolean : false;
  /** Rules for the value. */
  readonly valid?: Rules<unknown>;
}

/** One of a list of values. */
export interface LiteralNode<T, Value> extends BaseNode<T, Value> {
  /** The kind of node. */
  readonly type: "literal";
  /** The values that pass. */
  readonly values: readonly Value[];
}

/** An array of a fixed length, element by element. */
export interface TupleNode<T, Value extends readonly unknown[]>
  extends BaseNode<T, Value> {
  /** The kind of node. */
  readonly type: "tuple";
  /** One description for each element. */
  readonly items: Elements<Value>;
}

/** An array of any length. */
export interface ArrayNode<T, Value, Item> extends BaseNode<T, Value> {
  /** The kind of node. */
  readonly type: "array";
  /** The description of every element. */
  readonly items: Description<Item>;
}

/** An object that is neither `null` nor an array. */
export interface ObjectNode<T, Value> extends BaseNode<T, Value> {
  /** The kind of node. */
  readonly type: "object";
  /** One description for each field. */
  readonly fields: Fields<Value>;
  /** Refuse keys that are not described. */
  readonly exact?: boolean;
}

/** A plain object with any keys. */
export interface RecordNode<T, Value, Item> extends BaseNode<T, Value> {
  /** The kind of node. */
  readonly type: "record";
  /** The description of every own value. */
  readonly values: Description<Item>;
}

/** A union of objects, told apart by a string in one field. */
export interface VariantNode<T, Value, Key extends keyof Value>
  extends BaseNode<T, Value> {
  /** The kind of node. */
  readonly type: "variant";
  /** The field that holds the tag. */
  readonly key: Key;
  /** For each tag, the description of the other fields. */
  readonly cases: Cases<Value, Key>;
}

/** Any other union. The first member that passes decides. */
export interface UnionNode<T, Value, Members> extends BaseNode<T, Value> {
  /** The kind of node. */
  readonly type: "union";
  /** The members' descriptions. */
  readonly of: Members;
}

/** An instance of a class. */
export interface InstanceNode<T, Value> extends BaseNode<T, Value> {
  /** The kind of node. */
  readonly type: "instance";
  /** The right-hand side of `instanceof`. */
  readonly of: abstract new (...args: never) => Value;
}

/** A description that is named before it is defined, as in recursion. */
export interface LazyNode<T, Value, Target> extends BaseNode<T, Value> {
  /** The kind of node. */
  readonly type: "lazy";
  /** Gives the description. It is called on first use. */
  readonly get: () => Description<Target>;
}
