// 200 schemas, each inferred, compiled and parsed, in our words and in Zod's.
const SCHEMAS = 200;

export const IMPORTS = [
  'import * as t from "@scope/tiny-validator/nodes";\n',
  'import * as z from "zod";\n',
];

/** `#` makes each schema's types its own. */
const FIELDS = [
  ["t.string(t.uuid)", "z.uuid()"],
  ["t.string(t.minLength(1), t.maxLength(80))", "z.string().min(1).max(80)"],
  ["t.optional(t.string(t.publicEmail))", "z.email().optional()"],
  ["t.number(t.integer, t.min(0))", "z.number().int().min(0)"],
  ["t.withDefault(t.boolean(), false)", "z.boolean().default(false)"],
  ['t.literal("a#", "b#")', 'z.enum(["a#", "b#"])'],
  ["t.array(t.string())", "z.array(z.string())"],
  ["t.nullable(t.number())", "z.number().nullable()"],
  ["t.union(t.string(), t.number())", "z.union([z.string(), z.number()])"],
  ["address#", "address#"],
];

const MORE_FIELDS = [
  [
    "t.refine(t.array(address#), listRule())",
    "z.array(address#).refine(listRule())",
  ],
  [
    "t.transform(t.string(), (text) => text.length)",
    "z.string().transform((text) => text.length)",
  ],
];

const TEMPLATE =
  `const address# = X.compile(X.object({ city#: X.string(), zip: X.string() }));
const base# = X.object({ FIELDS });
const d# = EXTEND{ MORE });
type T# = INFER<typeof d#>;
export const v#: T# = X.compile(d#).parse(null);`;

/** A line that makes the compiler work out the type of every field of the data. */
const READING = `export const read# = [${[
  ...FIELDS.map((_, i) => `v#.f${i}_#`),
  ...MORE_FIELDS.map((_, i) => `v#.g${i}_#`),
]}] as const;`;

/** The program for our library at `column` 0, or for Zod at 1. */
export function programFor(column: number, readsFields = false): string {
  const fieldsOf = (rows: string[][], letter: string): string =>
    rows.map((row, i) => `${letter}${i}_#: ${row[column]}`).join(", ");
  const text = (readsFields ? `${TEMPLATE}\n${READING}` : TEMPLATE)
    .replace("EXTEND", ["t.extend(base#, ", "base#.extend("][column])
    .replace("INFER", ["t.Infer", "z.infer"][column])
    .replaceAll("X.", ["t.", "z."][column])
    .replace("FIELDS", fieldsOf(FIELDS, "f"))
    .replace("MORE", fieldsOf(MORE_FIELDS, "g"));
  return [
    IMPORTS[column],
    "declare function listRule<T>(): (list: T[]) => boolean;",
    ...Array.from({ length: SCHEMAS }, (_, i) => text.replaceAll("#", `${i}`)),
  ].join("\n");
}
