// Members that exist for the compiler alone. Each is declared as a class's method,
// because spreading a description then leaves it behind.

/**
 * Lets the compiler read `T` back from a description.
 *
 * @internal
 */
export declare class Describes<T> {
  /** Never present at run time. */
  "~describes"?(): T;
}

/**
 * Likewise for what a caller may send, which only builders know.
 *
 * @internal
 */
export declare class Sends<Input> {
  /** Never present at run time. */
  "~sends"?(): Input;
}

/**
 * Makes the compiler compare two instances of a generic type by their structure.
 * It would else compare only their arguments, and find a type as good as the same
 * with one more optional field. It never does so for a mapped type with `-?`,
 * but has to meet that first: list this base before all else that uses `T`.
 *
 * @internal
 */
export declare class ByStructure<T> {
  /** Never present at run time. */
  "~structure"?(): Structure<T>;
}

/**
 * That mapped type. It has no keys.
 *
 * @internal
 */
export type Structure<T> = { [K in keyof T as never]-?: never };

/**
 * Names as the plain strings that they are at run time.
 *
 * @internal
 */
export type AsText<Names> = Names extends object ? string
  : `${Names & (string | number)}`;

/**
 * The fields, cases or values that a node may have. The compiler looks for surplus ones
 * in a literal only, so other nodes declare theirs with `Lists`.
 *
 * @internal
 */
export declare class Allows<Names> {
  /** Never present at run time. */
  "~names"?(list: { names: AsText<Names> }): void;
}

/**
 * A method's parameter may differ either way, which lets two `Allows` meet. The
 * further member leaves a `Lists` just one way: all its names must be allowed.
 *
 * @internal
 */
export declare class Lists<Names> {
  /** Never present at run time. */
  "~names"?(list: { names: AsText<Names>; all: true }): void;
}
