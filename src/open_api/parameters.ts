// OpenAPI lists the fields of a path, a query or the headers one by one.
import { anyOf } from "../json_schema/combine.ts";
import { COMPONENTS } from "../json_schema/components.ts";
import type { JsonSchema } from "../json_schema/options.ts";

type Components = Map<string, JsonSchema>;

interface Fields {
  schemas: Map<string, JsonSchema[]>;
  required: string[];
  /** The schema of the values under all other names. */
  others?: unknown;
}

function resolve(schema: JsonSchema, components: Components): JsonSchema {
  const name = (schema.$ref as string | undefined)?.slice(COMPONENTS.length);
  return name ? resolve(components.get(name)!, components) : schema;
}

/** The fields of an object or a union. A union requires those that all its members require. */
function fieldsOf(given: JsonSchema, components: Components): Fields {
  const schema = resolve(given, components);
  const members = (schema.allOf ?? schema.oneOf ?? schema.anyOf) as
    | JsonSchema[]
    | undefined;
  if (!members) {
    const properties = Object.entries(
      (schema.properties ?? {}) as Record<string, JsonSchema>,
    );
    return {
      schemas: new Map(properties.map(([name, field]) => [name, [field]])),
      required: schema.required as string[] | undefined ?? [],
      others: schema.additionalProperties,
    };
  }
  const all = members.filter(({ type }) => type !== "null").map((one) =>
    fieldsOf(one, components)
  );
  const names = [...new Set(all.flatMap(({ schemas }) => [...schemas.keys()]))];
  return {
    schemas: new Map(
      names.map((name) => [
        name,
        all.flatMap(({ schemas }) => schemas.get(name) ?? []),
      ]),
    ),
    required: names.filter((name) =>
      all[schema.allOf ? "some" : "every"](({ required }) =>
        required.includes(name)
      )
    ),
    others: all.find(({ others }) => others)?.others,
  };
}

function isGroup(given: JsonSchema, components: Components): boolean {
  const schema = resolve(given, components);
  const members = (schema.oneOf ?? schema.anyOf ?? []) as JsonSchema[];
  return [schema.type].flat().includes("object") ||
    members.some((one) => isGroup(one, components));
}

export function parametersOf(
  place: "path" | "query" | "header",
  whole: JsonSchema,
  components: Components,
): Record<string, unknown>[] {
  const { schemas, required, others } = fieldsOf(whole, components);
  const listed = [...schemas].map(([name, all]) => {
    const texts = new Set(all.map((one) => JSON.stringify(one)));
    const schema = anyOf([...texts].map((text) => JSON.parse(text)));
    const { description, deprecated } = schema;
    return {
      name,
      in: place,
      required: place === "path" || required.includes(name),
      description,
      deprecated,
      ...place === "query" && isGroup(schema, components) &&
        { style: "deepObject", explode: true },
      schema,
    };
  });
  if (place !== "query" || !others) return listed;
  // In this style each key of the object is a name in the query.
  const schema = { type: "object", additionalProperties: others };
  return [...listed, {
    name: "others",
    in: place,
    style: "form",
    explode: true,
    schema,
  }];
}
