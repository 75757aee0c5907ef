// Paseri is on JSR only. It takes part if the variable PASERI names a checkout of it.
import { pathToFileURL } from "node:url";
import { type Built, translate } from "./translate.ts";

const folder = Deno.env.get("PASERI");

/** The URL of the checkout, if there is one. */
export const checkout: string | undefined = folder &&
  pathToFileURL(`${folder}/`).href;

/** A module of Paseri's library, if there is a checkout. */
export async function paseriModule(path: string): Promise<Built> {
  return checkout && await import(`${checkout}paseri-lib/src/${path}`);
}

const p = await paseriModule("index.ts");

const METHODS: Record<string, string> = {
  minLength: "min",
  maxLength: "max",
  min: "gte",
  max: "lte",
  publicEmail: "email",
  email: "email",
  uuid: "uuid",
  url: "url",
};

export function paseriSchema(description: unknown): Built {
  if (!p) return undefined;
  return translate(description, {
    primitive: (name) => p[name](),
    literal: (values) =>
      values.length > 1 ? p.enum(...values) : p.literal(values[0]),
    tuple: (items) => p.tuple(...items),
    array: (item) => p.array(item),
    object: (fields) => p.object(fields).strip(),
    record: (value) => p.record(value),
    variant: (_key, cases) => p.union(...cases),
    union: (members) => p.union(...members),
    nullable: (inner) => inner.nullable(),
    optional: (inner) => inner.optional(),
    withDefault: (inner, value) => inner.optional().default(value),
    date: () => p.date(),
    dateFromText: () =>
      p.string().datetime({ offset: true }).chain(
        p.date(),
        (text: string) => ({ ok: true, value: new Date(text) }),
      ),
    rule: (inner, { rule, limit }) => inner[METHODS[rule]](limit),
    recursive(define) {
      const schema: Built = define(p.lazy(() => schema));
      return schema;
    },
  });
}
