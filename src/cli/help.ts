const SHARED = `  --out FILE   write to FILE, and not to standard output
  --check      write nothing, and exit with 1 if the file of --out is stale
  --help       show this text
`;

export type Command = "validate" | "describe" | "precompile" | "update";

export const USAGE = `Usage: tiny-validator validate FILE TYPE DATA... [options]
       tiny-validator describe FILE [TYPE...] [options]
       tiny-validator precompile FILE [EXPORT...] [options]
       tiny-validator update [PATH...] [--check] [--watch]

  validate     check JSON and YAML files against a TypeScript type
  describe     write the descriptions of TypeScript types
  precompile   turn descriptions into fast code that needs no eval
  update       refresh the files that describe and precompile have written

Each command takes --help. Where a message says to run tiny-validator, run this
program in the way that you have started it now.
`;

export const HELP: Record<Command, string> = {
  validate: `Usage: tiny-validator validate FILE TYPE DATA... [options]

Checks data files against a TypeScript type. For example:

  tiny-validator validate order.ts Order fixtures/ --strict

  FILE   the module or the package that exports the type
  TYPE   the name of the type, or an expression such as 'Order[]'
  DATA   a file, a folder, a glob in quotes, or - for standard input

  --strict            refuse keys that the type does not have
  --format FORMAT     json, jsonc, jsonl or yaml; by default, as the name says
  --empty-as-object   in YAML, read a key with nothing after it as {}
  --report json       print one JSON document, and not a line for each fault
  --use FILE          use the descriptions that FILE exports for their types
  --help              show this text

Each line of JSON Lines and each YAML document is checked by itself. The exit
code is 0 if all data fits, 1 if some does not fit or does not parse, and 2 if
the command could not check it all.
`,
  describe: `Usage: tiny-validator describe FILE [TYPE...] [options]

Writes a module that exports a description of each type, such as
orderDescription for Order. For example:

  tiny-validator describe order.ts Order --out order_description.ts

  FILE   the module or the package that exports the types
  TYPE   the name of a type, or a name and an expression: 'Users=Page<User>'
         By default, all exported types that are not generic.

  --json       parse a Date, bigint, URL, Set or Map from its JSON form
  --tags       turn @minimum, @default and other tags into rules and defaults
  --meta       keep doc comments, for JSON Schema
  --trust      accept types that cannot be fully checked, such as brands
  --use FILE   use the descriptions that FILE exports for their types
${SHARED}`,
  precompile: `Usage: tiny-validator precompile FILE [EXPORT...] [options]

Writes a module with generated code for each description, such as isOrder,
safeParseOrder and orderSchema for orderDescription. For example:

  tiny-validator precompile order_description.ts --out order_check.ts

  FILE     the module that exports the descriptions or schemas. It is run.
  EXPORT   the name of one of them. By default, all of them.

${SHARED}
If --out ends in .js or .mjs, the module is JavaScript.
`,
  update: `Usage: tiny-validator update [PATH...] [options]

Finds the files that describe and precompile have written, and writes the stale
ones again.

  PATH   a written file, or a folder to search. By default, the current folder.

  --check      write nothing, and exit with 1 if a file is stale
  --watch      keep running, and update after each change
  --help       show this text
`,
};
