/**
 * Every primitive type but `undefined` and `null`.
 *
 * @internal
 */
export type Primitive = string | number | boolean | bigint | symbol;

/** The instances of the host's global classes, where the host declares them. */
export type HostInstance<Name extends string> = Name extends unknown
  ? typeof globalThis extends Record<Name, { prototype: infer Instance }>
    ? Instance
  : never
  : never;

/** Built-in classes. The tag covers promises, buffers and typed arrays. */
export type BuiltIn =
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | { readonly [Symbol.toStringTag]: string }
  | HostInstance<"URL" | "URLSearchParams" | "Headers" | "FormData">
  | HostInstance<"Blob" | "Request" | "Response" | "ReadableStream">;

/** Tells an `Error` from a payload that merely has a name and a message. */
export type IsError<T> = keyof Error extends keyof T
  ? string extends keyof T ? false : T extends Error ? true : false
  : false;

/** Whether `T` is more than its keys: it can be called, or has private parts. */
export type IsNominal<T> = { [K in keyof T]: never } extends T ? false : true;

/** Whether no check of its fields can prove an object to be a `T`. */
export type IsSealed<T> = T extends BuiltIn ? true : IsNominal<T>;

/**
 * Whether `Strict` and `Validated` take the object type `T` whole.
 *
 * @internal
 */
export type IsOpaque<T> = T extends BuiltIn ? true
  : IsError<T> extends true ? true
  : IsNominal<T>;
