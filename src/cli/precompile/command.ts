import { pathToFileURL } from "node:url";
import {
  type Blueprint,
  blueprintIn,
  blueprintOf,
} from "../../schema/blueprint.ts";
import { findParts } from "../../schema/parts.ts";
import { verdictOf } from "../../guard/verdict_tree.ts";
import { Failure } from "../failure.ts";
import { type Destination, header, specifierOf } from "../output.ts";
import { showProgress, warn } from "../progress.ts";
import { checkIsFile, forTypes, forValues, projectOf } from "../project.ts";
import { capitalised, type Subject, writeModule } from "./module.ts";

type Exports = Record<string, unknown>;

const NO_TYPESCRIPT = [
  "ERR_UNKNOWN_FILE_EXTENSION",
  "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX",
];

async function importFile(file: string): Promise<Exports> {
  // What the file prints must not end up in a module on standard output.
  const { log } = console;
  console.log = console.error;
  try {
    return await import(pathToFileURL(file).href);
  } catch (error) {
    const { code, message } = Object(error);
    const cure = NO_TYPESCRIPT.includes(code)
      ? 'This Node cannot run that TypeScript. Run "npm install --save-dev tsx", and then this command with NODE_OPTIONS="--import tsx" in its environment.'
      : "precompile has to run that file, so mend what stops it.";
    throw new Failure(`Cannot import ${file}: ${message ?? error}\n${cure}`);
  } finally {
    console.log = log;
  }
}

export function blueprintFor(value: unknown): Blueprint {
  const parts = findParts(value);
  if (!parts) return blueprintOf(value);
  if (parts.blank) {
    throw new TypeError(
      "It came from fromText. Export the schema that fromText is given, and use fromText on the precompiled one",
    );
  }
  return blueprintIn(value);
}

function subjectOf(file: string, exported: string, exports: Exports): Subject {
  const refuse = (why: string): Failure =>
    new Failure(`Cannot precompile ${exported} of ${file}. ${why}.`);
  if (!Object.hasOwn(exports, exported)) {
    throw refuse(
      `The file has no such export. Name one of: ${
        Object.keys(exports).join(", ")
      }`,
    );
  }
  if (
    exported === "default" ||
    !/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(exported)
  ) {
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
function findSubjects(file: string, exports: Exports): Subject[] {
  const found = new Map<string, Subject>();
  for (const [name, value] of Object.entries(exports)) {
    const isSchema = findParts(value) !== undefined;
    if (!isSchema && verdictOf(value) !== "description") continue;
    try {
      const subject = subjectOf(file, name, exports);
      if (isSchema || !found.has(subject.stem)) {
        found.set(subject.stem, subject);
      }
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      warn(`${error.message} It is left out.`);
    }
  }
  if (found.size) return [...found.values()];
  throw new Failure(
    `Cannot precompile ${file}: it exports no description or schema. Export one.`,
  );
}

function checkNamesDiffer(file: string, subjects: Subject[]): void {
  const byGuard = new Map<string, string>();
  for (const { exported, stem } of subjects) {
    const guard = `is${capitalised(stem)}`;
    if (byGuard.has(guard)) {
      throw new Failure(
        `Cannot precompile ${file}: both ${
          byGuard.get(guard)
        } and ${exported} would give ${guard}. Name only one of them.`,
      );
    }
    byGuard.set(guard, exported);
  }
}

/** The text of the module for some exports of `file`, or for all. */
export async function precompile(
  file: string,
  names: string[],
  destination: Destination,
): Promise<string> {
  checkIsFile(file);
  showProgress(`Importing ${file}`);
  const exports = await importFile(file);
  const subjects = names.length
    ? names.map((name) => subjectOf(file, name, exports))
    : findSubjects(file, exports);
  checkNamesDiffer(file, subjects);

  showProgress("Generating code");
  const specifier = specifierOf(file, destination);
  const project = projectOf(file);
  const body = writeModule(subjects, {
    forTypes: forTypes(specifier, project),
    forValues: forValues(specifier, project),
    hasTypes: !/\.m?js$/.test(destination.out ?? ""),
  });
  return `${header("precompile", [specifier, ...names])}\n${body}`;
}
