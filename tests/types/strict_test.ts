import { assertType, type IsExact } from "@std/testing/types";
import type { Strict, Validated } from "../../mod.ts";

type Id = string & { readonly brand: "id" };

Deno.test("Strict removes ? and undefined at every depth, and keeps null", () => {
  assertType<
    IsExact<Strict<{ a?: { b?: string | null } }>, { a: { b: string | null } }>
  >(true);
  assertType<IsExact<Strict<{ a: number | undefined }>, { a: number }>>(true);
  assertType<IsExact<Strict<({ a?: 1 } | undefined)[]>, { a: 1 }[]>>(true);
  assertType<IsExact<Strict<readonly { a?: 1 }[]>, readonly { a: 1 }[]>>(true);
  assertType<IsExact<Strict<[{ a?: 1 }, string?]>, [{ a: 1 }, string]>>(true);
  assertType<IsExact<Strict<[1 | undefined, 2]>, [1, 2]>>(true);
  assertType<IsExact<Strict<readonly [1 | undefined, 2]>, readonly [1, 2]>>(
    true,
  );
  assertType<
    IsExact<
      Strict<Record<string, { a?: 1 } | undefined>>,
      Record<string, { a: 1 }>
    >
  >(true);
  assertType<IsExact<Strict<{ a?: 1 } | { b?: 2 }>, { a: 1 } | { b: 2 }>>(true);
  assertType<
    IsExact<
      Strict<{ name: string; message: string; a?: 1 }>,
      { name: string; message: string; a: 1 }
    >
  >(true);
  assertType<IsExact<Strict<{ a?: 1 }>, { a?: 1 }>>(false);
});

Deno.test("Strict leaves primitives, functions and built-ins as they are", () => {
  type Whole = [
    Id,
    (a?: 1) => void,
    Date,
    Map<string, { a?: 1 }>,
    Uint8Array,
    Error,
    URL,
    unknown,
  ];
  assertType<IsExact<Strict<Whole>, Whole>>(true);
});

Deno.test("Validated has a boolean in the place of each primitive", () => {
  assertType<
    IsExact<
      Validated<{ a?: string; b: { c?: Id | null } }>,
      { a: boolean; b: { c: boolean } }
    >
  >(true);
  assertType<IsExact<Validated<{ a?: string[] }>, { a: boolean[] }>>(true);
  assertType<
    IsExact<Validated<[string, { a?: Date }]>, [boolean, { a: boolean }]>
  >(true);
  assertType<IsExact<Validated<{ a: unknown }>, { a: boolean }>>(true);
});
