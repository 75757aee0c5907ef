// What a user's program might do, through every entry point.
import {
  type CombinedValidated,
  compile,
  type Description,
  is,
  schema,
  ValidationError,
  validator,
} from "@scope/tiny-validator";
import { validated } from "@scope/tiny-validator/http";
import { toJsonSchema } from "@scope/tiny-validator/json-schema";
import { integer, min } from "@scope/tiny-validator/rules";
import { ValidateStream } from "@scope/tiny-validator/stream";

function expect(actual: unknown, expected: unknown): void {
  const [a, b] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (a !== b) throw new Error(`Expected ${b}, got ${a}`);
}

export interface Item {
  name: string;
  count?: number;
  parts?: Item[];
}

export const item: Description<Item> = {
  name: { type: "string" },
  count: { type: "number", optional: true, valid: [integer, min(1)] },
  parts: {
    type: "array",
    optional: true,
    items: { type: "lazy", get: () => item },
  },
};

// @ts-expect-error: `optional` is missing
export const mistaken: Description<{ a?: string }> = { a: { type: "string" } };

const route: CombinedValidated<{ stops?: { id?: number }[] }> = {
  stops: [{ id: { type: "number" } }],
};
const input: unknown = { stops: [{ id: 7 }] };
expect(validator(input, route) && input.stops[0].id, 7);
expect(validator({ stops: [] }, route), false);
expect(is({ name: "box" }, item), true);

const nested = (levels: number): Item =>
  levels ? { name: "", parts: [nested(levels - 1)] } : { name: "", count: 0 };

for (const checker of [schema(item), compile(item)]) {
  expect(checker.parse({ name: "box", colour: "red" }), { name: "box" });
  const codes = [255, 256].map((levels) => {
    try {
      return checker.parse(nested(levels));
    } catch (error) {
      return error instanceof ValidationError && error.issues[0].code;
    }
  });
  expect(codes, ["failed_rule", "too_deep"]);
}

const items = compile(item);
const handle = validated(
  { json: items, form: items },
  ({ json, form }) => Response.json(json ?? form),
);
const post = (init: RequestInit) =>
  handle(new Request("http://localhost/", { method: "POST", ...init }));
const legacy = Uint8Array.from(
  '{"name":"\x80"}',
  (character) => character.charCodeAt(0),
);
const form = new FormData();
form.append("name", "€");
form.append("count", "2");
expect(
  await (await post({
    body: legacy,
    headers: { "content-type": "application/json; charset=windows-1252" },
  })).json(),
  { name: "€" },
);
expect(await (await post({ body: form })).json(), { name: "€", count: 2 });
expect(
  (await post({
    body: legacy,
    headers: { "content-type": "application/json" },
  })).status,
  400,
);

const { readable, writable } = new ValidateStream(items);
const [{ value }] = await Promise.all([
  readable.getReader().read(),
  writable.getWriter().write({ name: "box" }),
]);
expect(value?.name, "box");

expect(toJsonSchema(item).required, ["name"]);
console.log("The consumer ran.");
