import fs from "node:fs";
import { literal } from "../code.ts";
import { Failure } from "../failure.ts";
import { type Destination, header, specifierOf } from "../output.ts";
import { showProgress, warn } from "../progress.ts";
import { checkIsFile, projectOf } from "../project.ts";
import { ambientPackagesOf } from "./load/ambient.ts";
import {
  importFaultsIn,
  importFaultsUnder,
  syntaxFaultsIn,
} from "./load/broken_sources.ts";
import { type Compilation, compile } from "./load/compilation.ts";
import { compilerPath } from "./load/deno_graph.ts";
import { loadTypeScript } from "./load/load_typescript.ts";
import { moduleOf, placeOf, requestOf } from "./load/requests.ts";
import type { Node } from "./load/typescript_api.ts";
import { listUnder, notesOn, placesThatAre } from "./notes.ts";
import { findImportable } from "./read/importable.ts";
import { Reader, type ReadOptions } from "./read/reader.ts";
import { findRoots } from "./read/roots.ts";
import { reachedFrom, type Shape, type Use, usesIn } from "./read/shape.ts";
import { readStandIns } from "./read/stand_ins.ts";
import type { CommentOptions } from "./write/annotator.ts";
import { writeModule } from "./write/module.ts";
import { Scope } from "./write/scope.ts";

export interface DescribeOptions
  extends Destination, CommentOptions, ReadOptions {
  trust?: boolean | undefined;
  use?: string[] | undefined;
}

const FLAGS = ["json", "trust", "meta", "tags"] as const;

function refuseFaults(file: string, faults: string[]): void {
  const [message] = listUnder(
    `Cannot describe ${file}:`,
    [...new Set(faults)],
    Infinity,
  );
  if (message) throw new Failure(message);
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
  throw new Failure(
    [list, ...trusted.length ? [trust] : [], standIn].join("\n"),
  );
}

/** The text of the module that describes some types of `file`, or all. */
export async function describe(
  file: string,
  words: string[],
  options: DescribeOptions,
): Promise<string> {
  const module = moduleOf(file);
  const used = options.use ?? [];
  used.forEach(checkIsFile);
  const others = used.map((one) => compilerPath(fs.realpathSync(one)));
  showProgress("Loading TypeScript");
  const ts = await loadTypeScript(placeOf(module), file);
  const requests = words.map((word) => requestOf(ts, word));
  showProgress(`Reading ${file} and its imports`);
  const project = projectOf(placeOf(module));
  const compilation = compile(ts, project, module, requests, others);
  refuseFaults(
    file,
    [...compilation.ownFiles].flatMap((one) => [
      ...syntaxFaultsIn(compilation, one),
      ...importFaultsIn(compilation, one),
    ]),
  );

  const importable = findImportable(compilation);
  const standIns = others.flatMap((one) => readStandIns(compilation, one));
  const reader = new Reader(compilation, importable, standIns, options);
  const roots = findRoots(file, requests, reader);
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
  refuseUnchecked(file, uses, !!options.trust);

  const scope = new Scope(project, options);
  const body = writeModule(roots, shapes, reader, scope, options);
  // Deno has no such packages: its globals are built in, or named in its options.
  const references =
    (project.kind === "node"
      ? ambientPackagesOf(compilation, declarations)
      : [])
      .map((name) => `/// <reference types=${literal(name)} />\n`);
  notesOn(reader, uses, declarations).forEach(warn);
  return `${
    header("describe", [
      "file" in module ? specifierOf(file, options) : file,
      ...words,
      ...FLAGS.filter((flag) => options[flag]).map((flag) => `--${flag}`),
      ...used.flatMap((one) => ["--use", specifierOf(one, options)]),
    ])
  }\n${references.join("")}${body}`;
}
