import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { testRows } from "../support/described.ts";
import { testProject } from "../support/project.ts";

const MAIL = '"ada@example.com"';
const UUID = '"123e4567-e89b-42d3-a456-426614174000"';

testRows(
  "describe --tags holds an alias's tags wherever the alias is used",
  ["--tags"],
  `/** @format email */
  type Mail = string;
  /** @format uuid */
  type Uuid = string;
  /** @minItems 1 */
  type Mails = Mail[];
  /** @maxLength 15 */
  type Short = Mail;
  interface Page<T> { items: T[]; next?: Page<T> }
  interface Inbox extends Page<Mail> {}
  type Maybe<T> = T | null;
  type Tree = Mail | Tree[];
  interface components { schemas: {
    /** Format: uuid */
    Id: string;
    Pet: { id: components["schemas"]["Id"]; mail: Mail };
  } }`,
  [
    ["Mail", [MAIL], { '""': "" }],
    ["{ mails: Mail[]; names: string[] }", [
      `{ mails: [${MAIL}], names: [""] }`,
    ], { '{ mails: [""], names: [] }': "mails.0" }],
    ["Mail | null", [MAIL, "null"], { '""': "" }],
    ["Mail | number", [MAIL, "1"], { '""': "" }],
    ["Mail | Uuid", [MAIL, UUID], { '""': "" }],
    ['Mail | ""', [MAIL, '""'], { '"a"': "" }],
    ["Mail | string", ['"a"']],
    ["Mail & {}", [MAIL], { '""': "" }],
    ["Mail[] | number[]", [`[${MAIL}]`, "[1]"], { '["", ""]': "0" }],
    ["Record<Uuid, Mail>", [`{ ${UUID}: ${MAIL} }`], {
      [`{ a: ${MAIL} }`]: "a",
      [`{ ${UUID}: "" }`]: UUID.slice(1, -1),
    }],
    ["Partial<Record<string, Mail>>", ["{ a: undefined }"], {
      '{ a: "" }': "a",
    }],
    ['Record<"to", Mail>', [`{ to: ${MAIL} }`], { '{ to: "" }': "to" }],
    ["{ [key: string]: Mail }", ["{}"], { '{ a: "" }': "a" }],
    ["[string, to: Mail, ...Uuid[]]", [`["", ${MAIL}, ${UUID}]`], {
      '["", ""]': "1",
      [`["", ${MAIL}, ""]`]: "2",
    }],
    ["readonly Mail[]", ["[]"], { '[""]': "0" }],
    ["Readonly<Array<Mail>>", ["[]"], { '[""]': "0" }],
    ["Map<string, Set<Mail>>", ['new Map([["", new Set()]])'], {
      'new Map([["a", new Set([""])]])': "a.0",
    }],
    ["Mails", [`[${MAIL}]`], { "[]": "", '[""]': "0" }],
    ["Mails[number]", [MAIL], { '""': "" }],
    ["Short", [MAIL], { '"a"': "", '"lovelace@example.com"': "" }],
    ["[Page<Mail>, Page<string>]", ['[{ items: [] }, { items: [""] }]'], {
      '[{ items: [], next: { items: [""] } }, { items: [] }]': "0.next.items.0",
    }],
    ["Partial<Inbox>", ["{}"], { '{ items: [""] }': "items.0" }],
    ["NonNullable<Maybe<Mail>>", [MAIL], { '""': "" }],
    ["Exclude<Mail | 1, number>", [MAIL], { '""': "" }],
    ["Tree", [`[[${MAIL}]]`], { '[[""]]': "0.0" }],
    ['components["schemas"]["Pet"]', [`{ id: ${UUID}, mail: ${MAIL} }`], {
      [`{ id: "", mail: ${MAIL} }`]: "id",
    }],
    ['{ [K in keyof components["schemas"]["Pet"]]: string }', [
      '{ id: "", mail: "" }',
    ]],
  ],
);

const field = (comment: string, type: string) =>
  `{\n/** ${comment} */\nit: ${type} }`;
const INTEGERS = [
  "@integer",
  "@isInt",
  "@TJS-type integer",
  "@asType integer",
  "@type {integer}",
  "@format int64",
];

testRows("describe --tags reads the usual spellings", ["--tags"], "", [
  ...INTEGERS.map((tag) =>
    [field(tag, "number"), ["{ it: 2 ** 40 }"], {
      "{ it: 1.5 }": "it",
    }] as never
  ),
  [field("Format: int32\n * @description A count", "number"), [
    "{ it: -(2 ** 31) }",
  ], { "{ it: 2 ** 31 }": "it" }],
  [field("@format int64", "bigint"), ["{ it: 2n ** 63n - 1n }"], {
    "{ it: 2n ** 63n }": "it",
  }],
  [field("@uniqueItems", "number[]"), ["{ it: [1, 2] }"], {
    "{ it: [1, 1] }": "it.1",
  }],
  [field("@uniqueItems false", "number[]"), ["{ it: [1, 1] }"]],
  [field("@pattern ^\\w+ @\\w+$", "string"), ['{ it: "a @b" }'], {
    '{ it: "a b" }': "it",
  }],
  [field("@pattern ^a @maxLength 2", "string"), ['{ it: "ab" }'], {
    '{ it: "abc" }': "it",
    '{ it: "b" }': "it",
  }],
  [field("@minimum 1 @minLength 2", "string | number"), ["{ it: 1 }"], {
    "{ it: 0 }": "it",
    '{ it: "a" }': "it",
  }],
  ["{ /** @minimum 1 */ a: number; /** @maximum 1 */ b: number }", [
    "{ a: 2, b: 0 }",
  ], { "{ a: 0, b: 0 }": "a", "{ a: 2, b: 2 }": "b" }],
  ["{\na: number; /** @minimum 1 */\nb: number }", ["{ a: 1, b: 0 }"], {
    "{ a: 0, b: 1 }": "a",
  }],
]);

testProject("describe --tags gives messages, and no default to a patch", {
  "a.ts": `export interface User {
      /** @default true */
      active: boolean;
      /** @default "dark" */
      theme?: string;
      /**
       * @minimum 18 Too young
       * @format int32 - Whole years, please
       */
      age: number;
    }
    type Patch<T> = { [K in keyof T]?: T[K] };
    interface Edit extends Omit<Partial<User>, "age"> {}
    export type All = [Partial<User>, Patch<User>, Edit, Pick<User, "active" | "theme">];`,
}, async (project) => {
  await project.succeed(
    project.command("describe", "a.ts", "--tags", "--out", "out.ts"),
  );
  const found = await project.run(
    `import { schema } from "@scope/tiny-validator";
    import { allDescription, userDescription } from "./out.ts";
    const result = schema(userDescription).safeParse({ age: 1.5 });
    console.log(JSON.stringify([
      schema(allDescription).parse([{}, {}, {}, {}]),
      result.success || result.issues.map(({ message }) => message),
    ]));`,
  );
  assertEquals(found, [
    [{}, {}, {}, { active: true, theme: "dark" }],
    ["Too young", "Whole years, please"],
  ]);
});

testProject("describe says which tags have no effect", {
  "a.ts": `/** @format email */
    export type Mail = string;
    type Unwrap<T> = T extends (infer Item)[] ? Item : never;
    export interface A {
      /** @minProperties 1 */
      map: Record<string, 1>;
      /** @format colour */
      paint: string;
      /** @format date-time */
      at: Date;
      lost: Unwrap<Mail[]>;
    }`,
  "own.ts": `import type { Description } from "@scope/tiny-validator";
    import type { Mail } from "./a.ts";
    export const mail: Description<Mail> = { type: "string" };`,
}, async (project) => {
  const said = async (...flags: string[]) =>
    (await project.command("describe", "a.ts", "A", ...flags)).stderr;
  const warnings = await said("--tags");
  assertStringIncludes(warnings, 'A.map: @minProperties "1" is left out');
  assertStringIncludes(warnings, 'A.paint: @format "colour" is left out');
  assertStringIncludes(warnings, 'A.lost: @format "email" is left out');
  assert(!warnings.includes("A.at: @"), warnings);
  assertStringIncludes(
    await said(),
    'a.ts has tags such as "@format", which count only with --tags',
  );
  assertStringIncludes(
    await said("--use", "own.ts"),
    "mail stands for every string",
  );
});
