import {
  type Blueprint,
  blueprintIn,
  blueprintOf,
} from "../../schema/blueprint.ts";
import { descriptionOf, findParts } from "../../schema/parts.ts";
import { verdictOf } from "../../guard/verdict_tree.ts";
import { isName } from "../code.ts";
import { CommandError } from "../command_error.ts";
import { type Exports, importFile } from "../import_file.ts";
import type { Job, Made } from "../job.ts";
import { withHeader } from "../written/header.ts";
import type { Library } from "../written/library.ts";
import {
  forTypes,
  forValues,
  type ImportStyle,
  specifierOf,
} from "../written/specifiers.ts";
import { capitalised, type Subject, writeModule } from "./module.ts";

/** A job, and what has been found out about its project. */
export interface Order {
  job: Job;
  style: ImportStyle;
  tsconfig: string | undefined;
  library: Library;
}

/** Generated code has `any` for its types, and no style but its own. oxlint reads the first too. */
const DIRECTIVES = [
  "/* eslint-disable */",
  "// biome-ignore-all lint: generated",
];

export function blueprintFor(value: unknown): Blueprint {
  const parts = findParts(value);
  if (!parts) return blueprintOf(value);
  if (parts.later) {
    throw new TypeError(
      "It came from refineAsync. Export the schema that refineAsync is given, and use refineAsync on the precompiled one",
    );
  }
  if (parts.blank) {
    throw new TypeError(
      "It came from fromText. Export the schema that fromText is given, and use fromText on the precompiled one",
    );
  }
  return blueprintIn(value);
}

function subjectOf(file: string, exported: string, exports: Exports): Subject {
  const refuse = (why: string): CommandError =>
    new CommandError(`Cannot precompile ${exported} of ${file}. ${why}.`);
  if (!Object.hasOwn(exports, exported)) {
    throw refuse(
      `The file has no such export. Name one of: ${
        Object.keys(exports).join(", ")
      }`,
    );
  }
  if (exported === "default" || !isName(exported)) {
    throw refuse("Export it under an identifier of its own");
  }
  const stem = exported.replace(/(?<=.)(Description|Schema)$/, "");
  try {
    return { exported, stem, blueprint: blueprintFor(exports[exported]) };
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw refuse(`${error.message}. It has to be a description or a schema`);
  }
}

/** Every schema, and every description that has no schema of the same stem. */
function findSubjects(
  file: string,
  exports: Exports,
  notes: string[],
): Subject[] {
  const all = Object.entries(exports).flatMap(([name, value]) => {
    if (!findParts(value) && verdictOf(value) !== "description") return [];
    try {
      return subjectOf(file, name, exports);
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      notes.push(`${error.message} It is left out.`);
      return [];
    }
  });
  if (!all.length) {
    throw new CommandError(
      `Cannot precompile ${file}: it exports no description or schema. Export one.`,
    );
  }
  return all.filter(({ exported, stem }) => {
    const value = exports[exported];
    const schema = all.find((one) =>
      one.stem === stem && findParts(exports[one.exported])
    );
    if (!schema || findParts(value)) return true;
    if (descriptionOf(exports[schema.exported]) !== value) {
      notes.push(
        `${exported} is left out, since ${schema.exported} gives the same names.`,
      );
    }
    return false;
  });
}

function checkNamesDiffer(file: string, subjects: Subject[]): void {
  const byGuard = new Map<string, string>();
  for (const { exported, stem } of subjects) {
    const guard = `is${capitalised(stem)}`;
    if (byGuard.has(guard)) {
      throw new CommandError(
        `Cannot precompile ${file}: both ${
          byGuard.get(guard)
        } and ${exported} would give ${guard}. Name only one of them.`,
      );
    }
    byGuard.set(guard, exported);
  }
}

/** The module for some exports of the job's file, or for all. */
export async function precompile(
  { job, style, tsconfig, library }: Order,
): Promise<Omit<Made, "inputs">> {
  const { file, words } = job;
  const exports = await importFile(file, tsconfig);
  const notes = [...library.notes];
  const subjects = words.length
    ? words.map((name) => subjectOf(file, name, exports))
    : findSubjects(file, exports, notes);
  checkNamesDiffer(file, subjects);

  const specifier = specifierOf(file, job);
  const body = writeModule(subjects, {
    library: library.specifier,
    forTypes: forTypes(specifier, style),
    forValues: forValues(specifier, style),
    exports,
    hasTypes: !/\.(m?js|jsx)$/i.test(job.out ?? ""),
  });
  return { text: withHeader(body, job, false, DIRECTIVES), notes };
}
