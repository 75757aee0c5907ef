const SHARED = `  --out FILE   write to FILE, and not to standard output
  --check      write nothing; exit with 1 if FILE is not what would be written
  --help       show this text
`;

export const HELP: Record<"" | "describe" | "precompile" | "update", string> = {
  "": `Usage: tiny-validator describe FILE [TYPE...] [options]
       tiny-validator precompile FILE [EXPORT...] [options]
       tiny-validator update [PATH...] [--check] [--watch]

  describe     write the descriptions of TypeScript types
  precompile   write the generated code of descriptions as a module
  update       write again all that those two have written

Each command takes --help.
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
