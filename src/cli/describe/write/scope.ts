import { literal } from "../../code.ts";
import { type Destination, specifierOf } from "../../output.ts";
import { forValues, type Project } from "../../project.ts";
import type { Export } from "../read/importable.ts";

/** Words that no declaration of the written file may take. */
const RESERVED = (
  "await break case catch class const continue debugger default delete do else enum " +
  "export extends false finally for function if implements import in instanceof " +
  "interface let new null package private protected public return static super " +
  "switch this throw true try typeof undefined var void while with yield arguments eval " +
  "text key item collection Extract Exclude NonNullable Lowercase Uppercase " +
  "ReadonlyMap ReadonlySet Map Set String Number BigInt RegExp"
).split(" ");

/** The names of the written file, and its imports. */
export class Scope {
  readonly #project: Project;
  readonly #destination: Destination;
  readonly #taken = new Set(RESERVED);
  /** By specifier, then by exported name. */
  readonly #imports = new Map<
    string,
    Map<string, { local: string; isValue: boolean }>
  >();

  constructor(project: Project, destination: Destination) {
    this.#project = project;
    this.#destination = destination;
  }

  /** Keeps a name free, for an export or a global. */
  reserve(name: string): void {
    this.#taken.add(name);
  }

  /** A name like `wanted` that nothing else has. */
  declare(wanted: string): string {
    const stem = /^\d|^$/.test(wanted) ? `_${wanted}` : wanted;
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
      ? specifierOf(from.file, this.#destination)
      : from.package;
    if (!this.#imports.has(specifier)) this.#imports.set(specifier, new Map());
    const names = this.#imports.get(specifier)!;
    if (!names.has(exported)) {
      const local = this.declare(exported === "default" ? "Default" : exported);
      names.set(exported, { local, isValue: false });
    }
    const imported = names.get(exported)!;
    imported.isValue ||= as === "value";
    return [imported.local, ...members].join(".");
  }

  /** One statement for the types of each module, and one for its values. */
  importStatements(): { keyword: string; names: string[]; from: string }[] {
    return [...this.#imports].flatMap(([specifier, imported]) =>
      [false, true].map((wantsValues) => ({
        keyword: wantsValues ? "import" : "import type",
        names: [...imported].filter(([, { isValue }]) =>
          isValue === wantsValues
        )
          .map(([name, { local }]) =>
            name === local ? name : `${name} as ${local}`
          )
          .sort(),
        from: literal(
          wantsValues ? forValues(specifier, this.#project) : specifier,
        ),
      }))
    ).filter(({ names }) => names.length);
  }
}
