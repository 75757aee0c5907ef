// A user's program, written against version 0.1.0 at commit f1970be, through every
// entry point. It has to type-check and run in every later version: add to it only
// what that commit passes too. The install checks run it as well.
import {
  type CombinedValidated,
  compile,
  type Description,
  type Fields,
  formatIssue,
  is,
  type Issue,
  type IssueCode,
  type ParseResult,
  type Rule,
  type Schema,
  schema,
  type SchemaOptions,
  type StandardProps,
  type Strict,
  type Validated,
  ValidationError,
  validator,
} from "@scope/tiny-validator";
import { type RequestSchemas, validated } from "@scope/tiny-validator/http";
import {
  type SchemaWithJsonSchema,
  toJsonSchema,
  withJsonSchema,
} from "@scope/tiny-validator/json-schema";
import {
  email,
  integer,
  type KnownRule,
  min,
  withMessage,
} from "@scope/tiny-validator/rules";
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

const reordered = new URLSearchParams("count=2&name=box");
expect(await (await post({ body: reordered })).json(), {
  count: 2,
  name: "box",
});

const { readable, writable } = new ValidateStream(items);
const [{ value }] = await Promise.all([
  readable.getReader().read(),
  writable.getWriter().write({ name: "box" }),
]);
expect(value?.name, "box");

expect(toJsonSchema(item).required, ["name"]);

// Generic helpers of the user's own, and code that reads our types.
function strictly<T>(description: Description<T>): Schema<T> {
  const options: SchemaOptions = { unknownKeys: "reject", maxIssues: 1 };
  return compile(description, options);
}
const explicitly = <T>(description: Description<T>): Schema<T> =>
  schema<T>(description);
const listOf = <T>(items: Description<T>): Description<T[]> => ({
  type: "array",
  items,
});
const byName = <T>(values: Description<T>): Description<Record<string, T>> => ({
  type: "record",
  values,
});
const documented = <T>(checker: Schema<T>): SchemaWithJsonSchema<T> =>
  withJsonSchema(checker);
const posted = <T>(json: Schema<T>): RequestSchemas<T, never, never> => ({
  json,
});
const issuesOf = <T>(result: ParseResult<T>): Issue[] =>
  result.success ? [] : result.issues;

function textOf<T>(rule: Rule<T>, value: T): string {
  const result = rule(value);
  return typeof result === "object" ? result.message : String(result);
}

const LEVELS: Record<IssueCode, number> = {
  invalid_type: 1,
  invalid_value: 1,
  invalid_length: 1,
  invalid_tag: 1,
  missing_key: 2,
  unknown_key: 3,
  failed_rule: 4,
  too_deep: 5,
};

const address: KnownRule<string> = withMessage(email, "Not an address");
const contact: Fields<{ mail: string }> = {
  mail: { type: "string", valid: address },
};
type Pay = ({ by: "card"; mail: string } | { by: "cash" })[];
const pay = listOf<Pay[number]>({
  type: "variant",
  key: "by",
  cases: { card: { ...contact }, cash: {} },
});
const either: Description<string | number | null> = {
  type: "union",
  of: [
    { type: "string", valid: (text) => text.length > 0 },
    { type: "number" },
    { type: "null" },
  ],
};

const [issue] = issuesOf(
  strictly(pay).safeParse([{ by: "cash", mail: "" }, 1]),
);
expect([formatIssue(issue), LEVELS[issue.code]], [
  "[0].mail: expected no such key",
  3,
]);
expect(
  issuesOf(explicitly(byName(either)).safeParse({ a: null, b: true })).map(
    formatIssue,
  ),
  [
    "b: expected a string or a number or null, got a boolean",
  ],
);
expect(textOf(address, "ada"), "Not an address");
expect(posted(items).json === items, true);

const standard: StandardProps<Item> = items["~standard"];
expect(standard.validate({ name: "box", z: 0 }), { value: { name: "box" } });
expect(documented(schema(either))["~standard"].validate(""), {
  issues: [{
    code: "failed_rule",
    path: [],
    message: "expected a value that passes its rule",
  }],
});
expect(
  documented(schema(listOf<number>({ type: "number" })))["~standard"].jsonSchema
    .input({ target: "draft-07" }),
  {
    $schema: "http://json-schema.org/draft-07/schema#",
    type: "array",
    items: { type: "number" },
  },
);

const verdicts: Validated<{ a?: string[] }> = { a: [true, false] };
const whole: Strict<{ a?: string[] }> = { a: [] };
expect(validator<{ a?: string[] }>(whole, verdicts), false);

export const finished = true;
