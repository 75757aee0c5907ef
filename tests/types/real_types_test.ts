import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import type { BBox, FeatureCollection, Geometry, Position } from "geojson";
import {
  type CombinedValidated,
  compile,
  type Description,
  type Fields,
  is,
  type Schema,
  schema,
  type Strict,
  validator,
} from "../../mod.ts";
import { bool, num, str } from "../support/nodes.ts";
import { right } from "../support/types.ts";

Deno.test("Description fits GeoJSON's FeatureCollection", () => {
  const listOf = <T>(items: Description<T>): Description<T[]> => ({
    type: "array",
    items,
  });
  const position: Description<Position> = listOf<number>(num);
  const bbox: Description<BBox | undefined> = {
    type: "union",
    of: [[num, num, num, num], [num, num, num, num, num, num]],
    optional: true,
  };
  const geometry: Description<Geometry> = {
    type: "variant",
    key: "type",
    cases: {
      Point: { bbox, coordinates: position },
      MultiPoint: { bbox, coordinates: listOf(position) },
      LineString: { bbox, coordinates: listOf(position) },
      MultiLineString: { bbox, coordinates: listOf(listOf(position)) },
      Polygon: { bbox, coordinates: listOf(listOf(position)) },
      MultiPolygon: { bbox, coordinates: listOf(listOf(listOf(position))) },
      GeometryCollection: {
        bbox,
        geometries: {
          type: "array",
          items: { type: "lazy", get: () => geometry },
        },
      },
    },
  };
  right<FeatureCollection>({
    type: { type: "literal", values: ["FeatureCollection"] },
    bbox,
    features: {
      type: "array",
      items: {
        type: { type: "literal", values: ["Feature"] },
        bbox,
        geometry,
        id: { type: "union", of: [str, num], optional: true },
        properties: {
          type: "record",
          values: { type: "unknown" },
          nullable: true,
        },
      },
    },
  }, {
    type: "FeatureCollection",
    features: [{
      type: "Feature",
      properties: null,
      geometry: {
        type: "GeometryCollection",
        geometries: [{ type: "Point", coordinates: [1, 2] }],
      },
    }],
  });
});

Deno.test("Description fits interfaces, readonly and intersections", () => {
  interface Base {
    readonly id: number;
  }
  interface Post extends Base {
    readonly tags: readonly string[];
  }
  const base: Fields<Base> = { id: num };
  const post: Description<Post> = {
    ...base,
    tags: { type: "array", items: str },
  };
  right<Post & { draft: boolean }>({ ...post, draft: bool }, {
    id: 1,
    tags: [],
    draft: true,
  });
  right<{ type: string; valid: boolean; optional?: number; fields: string[] }>(
    {
      type: str,
      valid: bool,
      optional: { ...num, optional: true },
      fields: [str],
    },
    { type: "", valid: true, fields: [""] },
  );
});

Deno.test("Description fits generic types, inside generic functions too", () => {
  interface Page<T> {
    items: T[];
    first: T;
    next?: Page<T>;
  }
  function page<T>(item: Description<T>): Description<Page<T>> {
    const self: Description<Page<T>> = {
      items: { type: "array", items: item },
      first: item,
      next: { type: "lazy", get: () => self, optional: true },
    };
    return self;
  }
  const check = <T>(input: unknown, description: Description<T>): T[] =>
    is(input, description) ? [input] : [];
  assertEquals(check({ items: [1], first: 1 }, page<number>(num))[0].first, 1);
});

Deno.test("Description fits recursive types", () => {
  type Json = string | number | boolean | null | Json[] | {
    [key: string]: Json;
  };
  const json: Description<Json> = {
    type: "union",
    of: [
      str,
      num,
      bool,
      { type: "null" },
      { type: "array", items: { type: "lazy", get: () => json } },
      { type: "record", values: { type: "lazy", get: () => json } },
    ],
  };
  right<Json>(json, [{ a: null }]);
  assertEquals(validator<Json>([1], json), true);

  type Sum = number | ["+", Sum, Sum];
  const sum: CombinedValidated<Sum> = {
    type: "union",
    of: [num, [{ type: "literal", values: ["+"] }, {
      type: "lazy",
      get: () => sum,
    }, { type: "lazy", get: () => sum }]],
  };
  assertEquals(validator<Sum>(["+", 1, ["+", 2, 3]], sum), true);
});

Deno.test("Description sees through NoInfer", () => {
  type Either = NoInfer<{ a: string } | { b: number } | null>;
  const either: Description<Either> = {
    type: "union",
    of: [{ a: str }, { b: num }, { type: "null" }],
  };
  assertEquals(is({ b: 1 }, either), true);
  const _empty: Description<Either> = {
    // @ts-expect-error: it would pass any object
    type: "object",
    fields: {},
    nullable: true,
  };
});

Deno.test("T is inferred from an annotated description", () => {
  type User = { name?: string; tags: string[] };
  const user: Description<User> = {
    name: { ...str, optional: true },
    tags: [],
  };
  const strictUser: CombinedValidated<User> = { name: str, tags: [] };
  const maybe: Description<"a" | null | undefined> = {
    type: "literal",
    values: ["a"],
    optional: true,
    nullable: true,
  };
  const pair: Description<[string, number]> = [str, num];

  const input: unknown = { name: "", tags: [] };
  if (is(input, user)) assertType<IsExact<typeof input, User>>(true);
  if (validator(input, strictUser)) {
    assertType<IsExact<typeof input, Strict<User>>>(true);
  }
  if (validator<User>(input, strictUser)) {
    assertType<IsExact<typeof input, Strict<User>>>(true);
  }
  const [a, b, c] = [schema(maybe), compile(pair), compile(user)];
  assertType<IsExact<typeof a, Schema<"a" | null | undefined>>>(true);
  assertType<IsExact<typeof b, Schema<[string, number]>>>(true);
  assertType<IsExact<typeof c, Schema<User>>>(true);

  // @ts-expect-error: it would narrow to a name that it has not asked for
  validator(input, user);
  // @ts-expect-error: with no annotation, there is no type to agree with
  is(input, { name: str });
});
