import { generate } from "../../generate/generate.ts";
import { MAX_ISSUES } from "../../limits.ts";
import { asNode } from "../../plan/long_form.ts";
import type { Plan } from "../../plan/plan.ts";
import { fingerprintOf } from "../../precompiled/fingerprint.ts";
import * as library from "../../precompiled/mod.ts";
import { type Blueprint, blueprintOf } from "../../schema/blueprint.ts";
import { literal } from "../code.ts";
import type { Exports } from "../import_file.ts";
import { embed, isData } from "./embed.ts";
import { ModuleHost } from "./host.ts";
import { Names } from "./names.ts";
import { call, type Output } from "./output.ts";
import { fieldsTo, type Places, placesOf } from "./places.ts";
import { writeShapes } from "./shape.ts";

/** One description or schema to precompile. */
export interface Subject {
  /** Its name in the user's file, such as `orderDescription`. */
  exported: string;
  /** That name without its suffix, such as `order`. */
  stem: string;
  blueprint: Blueprint;
}

/** How the module imports the library and the user's file, and whether it is TypeScript. */
export interface Target {
  library: string;
  forTypes: string;
  forValues: string;
  /** All that the user's file exports. */
  exports: Exports;
  hasTypes: boolean;
}

export function capitalised(stem: string): string {
  return stem[0].toUpperCase() + stem.slice(1);
}

/** The generator ends a line with each opening brace, and starts one with each closing. */
function indent(declaration: string): string {
  let level = 0;
  let isContinued = false;
  return declaration.split("\n").map((line) => {
    if (line.startsWith("}")) level--;
    const indented = "  ".repeat(isContinued ? level + 1 : level) + line;
    if (line.endsWith("{")) level++;
    isContinued = line.endsWith("||");
    return indented;
  }).join("\n");
}

type Module = Output & Target;

/** What `fromText` and `toJsonSchema` read of a schema. Defaults are left out. */
function writeParts(
  description: string,
  { unknownKeys, maxIssues }: Blueprint,
  message: string | undefined,
): string {
  const options = [
    ...unknownKeys === "strip" ? [] : [`unknownKeys: "${unknownKeys}"`],
    ...maxIssues === MAX_ISSUES ? [] : [`maxIssues: ${maxIssues}`],
    ...message ? [`message: ${message}`] : [],
  ];
  const rest = options.length ? `, options: { ${options.join(", ")} }` : "";
  return `{ source: () => ${description}${rest} }`;
}

/** The places of the guard's plan, unless a transform leaves it none. */
function guardedPlaces({ guardPlan }: Blueprint): Places | undefined {
  try {
    return placesOf(guardPlan(true), "output");
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return undefined;
  }
}

/** For a result of `asJson`: the places of its data, whose type is what may change. */
function encodedPlaces({ plan }: Blueprint): Places | undefined {
  const { original } = asNode(plan.description);
  return original ? guardedPlaces(blueprintOf(original)) : undefined;
}

/** An alias of `type`, which compiles only while `shape` describes that. */
function writeProof(name: string, type: string, shape: string): string {
  return `type ${name} = PrecompileAgainIfThisFails<${type}, ${shape}>;`;
}

/** A comment that tells the user why the module imports their file. `plan` is no plain data. */
function writeReason(plan: Plan | undefined, places: Places): string {
  const fields = plan ? fieldsTo(plan, places).join(".") : "";
  const cause = !plan
    ? "its option `message`"
    : `something ${fields ? `in the field ${literal(fields)}` : "at its root"}`;
  return `// The description is imported, because ${cause} cannot be copied.\n`;
}

/** A constant for the user's export, which keeps the module from loading once that has changed. */
function writeChecked(
  name: string,
  source: string,
  exported: string,
  module: Module,
): string {
  const fingerprint = fingerprintOf(module.exports[exported]);
  const values = [source, literal(exported), literal(fingerprint)];
  const typed = module.hasTypes ? ": any" : "";
  return `const ${name}${typed} = ${call(module, "unchanged", ...values)};`;
}

/** The import of one subject, and its declarations. */
function writeSubject(
  { exported, stem, blueprint }: Subject,
  module: Module,
): [imports: string, declarations: string[]] {
  const { forTypes, forValues, hasTypes, names } = module;
  const typed = (text: string): string => hasTypes ? text : "";
  const any = typed(": any");
  const title = capitalised(stem);
  const guarded = guardedPlaces(blueprint);
  const places = guarded?.has(blueprint.plan)
    ? guarded
    : new Map([...placesOf(blueprint.plan, "input"), ...guarded ?? []]);
  const source = names.take(`${stem}Source`);
  const { plan, message } = blueprint;
  const notData = [...places.keys()].find((plan) => !isData(plan));
  const isEmbedded = !message && !notData;
  const checked = isEmbedded ? source : names.take(`${stem}Checked`);
  const host = new ModuleHost(module, {
    name: checked,
    isEmbedded,
    title,
    places,
    needsFacts: !!message,
  }, any);
  const code = generate(blueprint, host);

  const type = names.take(`${title}Data`);
  // The compiler's message starts with this name.
  const shape = names.take(`${title}_has_changed_so_run_update`);
  const [output, input] = ["Infer", "InferInput"].map((side) =>
    `${side}<typeof ${source}>`
  );
  const encoded = encodedPlaces(blueprint);
  const inputType = encoded ? names.take(`${title}Input`) : input;
  const proven = encoded ?? guarded;
  const imported = `{ ${exported} as ${source} }`;
  const imports = isEmbedded
    ? typed(`import type ${imported} from ${literal(forTypes)};`)
    : `import ${imported} from ${literal(forValues)};`;
  const description = isEmbedded
    ? names.take(`${stem}Node`)
    : call(module, "descriptionOf", checked);
  const translate = message &&
    host.refer({ role: "message", plan, value: message });
  const parts = writeParts(description, blueprint, translate);

  return [imports, [
    typed(writeProof(type, output, guarded && !encoded ? shape : "never")),
    typed(encoded ? writeProof(inputType, input, shape) : ""),
    isEmbedded ? "" : writeReason(notData, places) +
      writeChecked(checked, source, exported, module),
    host.declarations().join("\n"),
    ...code.declarations.map(indent),
    ...isEmbedded ? embed(places, description, module, any) : [],
    `export function is${title}(input${typed(": unknown")})${
      typed(`: input is ${type}`)
    } {\n  return ${code.is}(input);\n}`,
    `export const safeParse${title}${
      typed(`: (input: unknown) => ParseResult<${type}>`)
    } = ${code.safeParse};`,
    `export const ${stem}Schema${typed(`: Schema<${type}, ${inputType}>`)} = ${
      call(module, "assemble", code.is, code.safeParse, parts)
    };`,
    ...hasTypes && proven
      ? writeShapes(proven, shape, `${title}Shape`, module)
      : [],
  ]];
}

/** The text of a module, less its header, with a guard and a schema for each subject. */
export function writeModule(subjects: Subject[], target: Target): string {
  const module: Module = {
    ...target,
    names: new Names(),
    imported: new Set(),
    types: new Set(["PrecompileAgainIfThisFails"]),
  };
  for (const name of Object.keys(library)) module.names.take(name);
  for (const { stem } of subjects) {
    module.names.take(`is${capitalised(stem)}`);
    module.names.take(`safeParse${capitalised(stem)}`);
    module.names.take(`${stem}Schema`);
  }
  const written = subjects.map((subject) => writeSubject(subject, module));
  const declarations = written.flatMap(([, declarations]) => declarations);
  const imports = [
    ...target.hasTypes
      ? [
        `import type { Infer, InferInput, ParseResult, Schema } from "${target.library}";`,
        `import type { ${
          [...module.types].sort().join(", ")
        } } from "${target.library}/precompiled";`,
      ]
      : [],
    `import { ${
      [...module.imported].sort().join(", ")
    } } from "${target.library}/precompiled";`,
    ...written.map(([imports]) => imports),
  ];
  const blocks = [imports.filter((line) => line).join("\n"), ...declarations];
  return blocks.filter((block) => block).join("\n\n") + "\n";
}
