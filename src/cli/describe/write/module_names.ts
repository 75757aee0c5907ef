import { isName, literal, pascalCase } from "../../code.ts";
import type { Job } from "../../job.ts";
import {
  forTypes,
  forValues,
  type ImportStyle,
  PACKAGE,
  specifierOf,
} from "../../written/specifiers.ts";
import type { Export } from "../read/importable.ts";

const OURS = new RegExp(`^${PACKAGE}(/|$)`);

/** Words that no declaration of the written file may take. */
const RESERVED = (
  "await break case catch class const continue debugger default delete do else enum " +
  "export extends false finally for function if implements import in instanceof " +
  "interface let new null package private protected public return static super " +
  "switch this throw true try typeof undefined var void while with yield arguments eval " +
  "text Extract NonNullable Lowercase Uppercase Capitalize Uncapitalize " +
  "String Number BigInt RegExp"
).split(" ");

/** The names of the written file, and its imports. */
export class ModuleNames {
  readonly #style: ImportStyle;
  readonly #job: Job;
  readonly #library: string;
  readonly #taken = new Set(RESERVED);
  /** By specifier, then by exported name. */
  readonly #imports = new Map<
    string,
    Map<string, { local: string; isValue: boolean }>
  >();

  /** `library` is the specifier that stands for the package's name. */
  constructor(style: ImportStyle, job: Job, library: string) {
    this.#library = library;
    this.#style = style;
    this.#job = job;
  }

  /** Keeps a name free, for an export or a global. */
  reserve(name: string): void {
    this.#taken.add(name);
  }

  /** A name like `wanted` that nothing else has. */
  declare(wanted: string): string {
    const stem = isName(wanted) ? wanted : `_${wanted}`;
    let name = stem;
    for (let count = 2; this.#taken.has(name); count++) name = stem + count;
    this.#taken.add(name);
    return name;
  }

  /** Imports an export, and gives the text that refers to it. */
  import(
    { from, path: [exported, ...members] }: Pick<Export, "from" | "path">,
    as: "type" | "value",
  ): string {
    const specifier = "file" in from
      ? specifierOf(from.file, this.#job)
      : from.package;
    if (!this.#imports.has(specifier)) this.#imports.set(specifier, new Map());
    const names = this.#imports.get(specifier)!;
    if (!names.has(exported)) {
      const isLocal = isName(exported) && exported !== "default";
      const local = this.declare(isLocal ? exported : pascalCase(exported));
      names.set(exported, { local, isValue: false });
    }
    const imported = names.get(exported)!;
    imported.isValue ||= as === "value";
    return [imported.local, ...members].join(".");
  }

  /** One statement for the types of each module, and one for its values. */
  importStatements(): { keyword: string; names: string[]; from: string }[] {
    // The library's come first, and the user's own files last.
    const rankOf = (specifier: string): string =>
      (OURS.test(specifier) ? 0 : specifier.startsWith(".") ? 2 : 1) +
      specifier;
    const sorted = [...this.#imports].sort(([a], [b]) =>
      rankOf(a) < rankOf(b) ? -1 : 1
    );
    return sorted.flatMap(([specifier, imported]) =>
      [false, true].filter((wantsValues) =>
        [...imported.values()].some(({ isValue }) => isValue === wantsValues)
      ).map((wantsValues) => ({
        keyword: wantsValues ? "import" : "import type",
        names: [...imported].filter(([, { isValue }]) =>
          isValue === wantsValues
        )
          .map(([name, { local }]) =>
            name === local
              ? name
              : `${isName(name) ? name : literal(name)} as ${local}`
          )
          .sort(),
        from: literal(
          OURS.test(specifier)
            ? specifier.replace(PACKAGE, this.#library)
            : (wantsValues ? forValues : forTypes)(specifier, this.#style),
        ),
      }))
    );
  }
}
