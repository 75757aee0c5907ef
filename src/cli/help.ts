const SHARED = `  --out FILE   write to FILE, and not to standard output
  --check      write nothing; exit with 1 if FILE is not what would be written
  --help       show this text
`;

export type Command = "validate" | "describe" | "precompile" | "update";

export const USAGE = `Usage: tiny-validator validate FILE TYPE DATA... [options]
       tiny-validator describe FILE [TYPE...] [options]
       tiny-validator precompile FILE [EXPORT...] [options]
       tiny-validator update [PATH...] [--check] [--watch]

  validate     check data files against a TypeScript type
  describe     write the descriptions of TypeScript types
  precompile   write the generated code of descriptions as a module
  update       write again all that describe and precompile have written

Each command takes --help.
`;

export const HELP: Record<Command, string> = {
  validate: `Usage: tiny-validator validate FILE TYPE DATA... [options]

Checks each DATA file, or standard input for -, against a type that the module or
package FILE exports. TYPE may be any type over those exports, such as 'Order[]'.
Each line of JSON Lines and each YAML document is checked by itself.

  --strict       refuse keys that the type does not have
  --format F     json, jsonc, jsonl or yaml; by default, as the extension says
  --report json  print one JSON document, and not a line for each fault
  --use FILE     let the descriptions that FILE exports stand in for their types
  --help         show this text

It exits with 0 if all data fits, with 1 if some does not fit or does not parse,
and with 2 if it could not do its job.
`,
  describe: `Usage: tiny-validator describe FILE [TYPE...] [options]

Writes orderDescription for the type Order that FILE exports. FILE is a module or
a package. A TYPE is a name, or NAME=TYPE with any type over FILE's exports, as in
'Users=Page<User>'. Without one, it does so for every type that is not generic.

  --json       input comes as JSON: parsing makes a Date, bigint, URL, Set and Map
  --trust      take brands, functions and a class's type arguments on trust
  --meta       turn doc comments into meta
  --tags       turn @minimum, @pattern, @default and the like into rules and defaults
  --use FILE   let the descriptions that FILE exports stand in for their types
${SHARED}`,
  precompile: `Usage: tiny-validator precompile FILE [EXPORT...] [options]

Writes isOrder and orderSchema for the description or schema that FILE exports as
order, orderDescription or orderSchema. Without an EXPORT, it does so for all of
them. It imports FILE, and so runs it. An --out that ends in .js gets no types.

${SHARED}`,
  update: `Usage: tiny-validator update [PATH...] [options]

Finds the files that describe and precompile have written, below each PATH or the
current folder, and writes those again whose code would change.

  --check      write nothing; exit with 1 if a file is stale
  --watch      go on, and do so after each change
  --help       show this text
`,
};
