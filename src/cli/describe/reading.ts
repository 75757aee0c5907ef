// Reads the types that a job names, and refuses those that cannot be described.
import { CommandError } from "../command_error.ts";
import type { Job } from "../job.ts";
import {
  importFaultsIn,
  importFaultsUnder,
  syntaxFaultsIn,
} from "./load/broken_sources.ts";
import type { Compilation } from "./load/compilation.ts";
import type { Node } from "./load/typescript_api.ts";
import { listUnder, placesThatAre } from "./notes.ts";
import { findImportable } from "./read/importable.ts";
import { Reader } from "./read/reader.ts";
import { findRoots, type Root } from "./read/roots.ts";
import { reachedFrom, type Shape, type Use, usesIn } from "./read/shape.ts";
import { readStandIns } from "./read/stand_ins.ts";

function refuseFaults(file: string, faults: string[]): void {
  const [message] = listUnder(
    `Cannot describe ${file}:`,
    [...new Set(faults)],
    Infinity,
  );
  if (message) throw new CommandError(message);
}

/** The declarations of all the types and fields that are described. */
function declarationsOf(
  { checker, aliases }: Compilation,
  shapes: Set<Shape>,
  uses: Use[],
): Node[] {
  const types = [...shapes].filter(({ form }) => form.kind !== "standIn")
    .flatMap(({ members }) => members);
  const symbols = new Set([
    ...types.map(({ symbol, aliasSymbol }) => aliasSymbol ?? symbol),
    ...uses.map(({ symbol }) => symbol),
  ]);
  const signatures = [...shapes].filter(({ form }) =>
    "fields" in form || form.kind === "record"
  )
    .flatMap(({ members }) => checker.getIndexInfosOfType(members[0]))
    .flatMap(({ declaration }) => declaration ?? []);
  return [
    ...aliases,
    ...signatures,
    ...[...symbols].flatMap((one) => one?.declarations ?? []),
  ];
}

function refuseUnchecked(file: string, uses: Use[], mayTrust: boolean): void {
  const trusted = uses.filter(({ shape }) => !mayTrust && shape.form.trust);
  const lines = placesThatAre(
    uses,
    ({ shape: { form } }) =>
      form.kind === "problem" ? form.what : mayTrust ? undefined : form.trust,
  );
  const [list] = listUnder(
    `Cannot describe ${file}: there is no check for what stands at these places.`,
    lines,
    Infinity,
  );
  if (!list) return;
  const trust =
    "With --trust, a brand is checked as its base type, a function as any function, and a class without its type arguments.";
  const standIn =
    "For a check of your own, export a Description of such a type, or of a type around it, and name that module with --use.";
  throw new CommandError(
    [list, ...trusted.length ? [trust] : [], standIn].join("\n"),
  );
}

/** All that a job's types lead to, each with a node that can be written. */
export interface Reading {
  reader: Reader;
  roots: Root[];
  shapes: Set<Shape>;
  uses: Use[];
  declarations: Node[];
}

/** `others` are the files of `--use`. */
export function readTypes(
  job: Job,
  compilation: Compilation,
  others: string[],
): Reading {
  const { file } = job;
  refuseFaults(
    file,
    [...compilation.ownFiles].flatMap((one) => [
      ...syntaxFaultsIn(compilation, one),
      ...importFaultsIn(compilation, one),
    ]),
  );

  const importable = findImportable(compilation);
  const standIns = others.flatMap((one) => readStandIns(compilation, one));
  const reader = new Reader(compilation, importable, standIns, job);
  const roots = findRoots(file, compilation.requests, reader);
  reader.readAll();
  const shapes = reachedFrom(roots.map(({ use }) => use));
  const uses = [
    ...roots.map(({ use }) => use),
    ...[...shapes].flatMap(({ form }) => usesIn(form)),
  ];
  const declarations = declarationsOf(compilation, shapes, uses);
  refuseFaults(file, [
    ...[...new Set(declarations.map((one) => one.getSourceFile()))]
      .flatMap((one) => syntaxFaultsIn(compilation, one)),
    ...importFaultsUnder(compilation, declarations),
  ]);
  refuseUnchecked(file, uses, !!job.trust);
  return { reader, roots, shapes, uses, declarations };
}
