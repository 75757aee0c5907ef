import { generate } from "../../generate/generate.ts";
import type { Host, Reference } from "../../generate/program.ts";
import { asNode } from "../../plan/long_form.ts";
import type { Plan } from "../../plan/plan.ts";
import { type Blueprint, strips } from "../../schema/blueprint.ts";
import { literal, pascalCase } from "../code.ts";
import { PACKAGE } from "../output.ts";
import { embed, globalName, isData } from "./embed.ts";
import { type Places, placesOf, type Steps, stepsTo } from "./places.ts";
import { writeShapes } from "./shape.ts";

/** One description or schema to precompile. */
export interface Subject {
  /** Its name in the user's file, such as `orderDescription`. */
  exported: string;
  /** That name without its suffix, such as `order`. */
  stem: string;
  blueprint: Blueprint;
}

/** How the module imports the user's file, and whether it is TypeScript. */
export interface Target {
  forTypes: string;
  forValues: string;
  hasTypes: boolean;
}

const PURE = "/* @__PURE__ */";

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

/** The steps from a node to one of its functions or values. */
function stepsWithin(reference: Reference): Steps {
  if (reference.kind === "conversion") return [];
  const key = {
    rule: "valid",
    converter: "convert",
    literal: "values",
    class: "of",
    default: "default",
  }[reference.kind];
  const isListed = Array.isArray(asNode(reference.plan.description)[key]);
  return "index" in reference && isListed ? [key, reference.index] : [key];
}

/** The name of the field that a node is first met under, to name its function by. */
function fieldOf(plan: Plan | undefined, places: Places): string {
  for (
    let at = plan && places.get(plan);
    at?.parent;
    at = places.get(at.parent)
  ) {
    if (typeof at.child!.name === "string") return pascalCase(at.child!.name);
  }
  return "";
}

function optionsOf({ unknownKeys, maxIssues }: Blueprint): string {
  return `{ unknownKeys: "${unknownKeys}", maxIssues: ${maxIssues} }`;
}

/** `used` collects what the code needs of the library. */
function hostFor(
  { stem, blueprint }: Subject,
  places: Places,
  used: Set<string>,
  typed: string,
): Host {
  const use = (name: string): string => (used.add(name), name);
  return {
    typed,
    tool: use,
    name: (role, id, plan) =>
      `${role}${capitalised(stem)}${fieldOf(plan, places)}_${id}`,
    refer(reference): string {
      const known = reference.kind === "class" && globalName(reference.plan);
      if (known) return known;
      const path = stepsTo(reference.plan, places).concat(
        stepsWithin(reference),
      );
      const part = `${PURE} ${use("partOf")}(${stem}Source, ${
        JSON.stringify(path)
      })`;
      return reference.kind === "conversion"
        ? `${PURE} ${use("conversionOf")}(${part}, ${optionsOf(blueprint)})`
        : part;
    },
  };
}

/** The import of one subject, and its declarations. */
function writeSubject(
  subject: Subject,
  { forTypes, forValues, hasTypes }: Target,
  used: Set<string>,
): [imports: string[], declarations: string[]] {
  const { exported, stem, blueprint } = subject;
  const typed = (text: string): string => hasTypes ? text : "";
  const places = placesOf(blueprint.plan);
  const host = hostFor(subject, places, used, typed(": any"));
  const code = generate(blueprint.plan, strips(blueprint), host);
  const isEmbedded = !blueprint.message && [...places.keys()].every(isData);

  const [source, type] = [`${stem}Source`, `${capitalised(stem)}Data`];
  const imported = `{ ${exported} as ${source} }`;
  const imports = isEmbedded
    ? typed(`import type ${imported} from ${literal(forTypes)};`)
    : `import ${imported} from ${literal(forValues)};`;
  const shape = `${capitalised(stem)}Shape`;
  const description = isEmbedded ? `${stem}Node` : source;
  const declarations = [
    typed(
      `type ${type} = PrecompileAgainIfThisFails<Infer<typeof ${source}>, ${shape}>;`,
    ),
    ...code.declarations.map(indent),
    ...isEmbedded ? embed(places, description, host.typed) : [],
    `export function is${capitalised(stem)}(input${typed(": unknown")})${
      typed(`: input is ${type}`)
    } {\n  return ${code.is}(input);\n}`,
    `export const ${stem}Schema${
      typed(`: Schema<${type}, InferInput<typeof ${source}>>`)
    } = ${PURE} precompiled(\n  () => ${description},\n  ${code.stages},\n  ${
      optionsOf(blueprint)
    },\n);`,
    ...hasTypes ? writeShapes(places, shape) : [],
  ];
  return [[imports], declarations];
}

/** The text of a module, less its header, with a guard and a schema for each subject. */
export function writeModule(subjects: Subject[], target: Target): string {
  const used = new Set(["precompiled"]);
  const written = subjects.map((subject) =>
    writeSubject(subject, target, used)
  );
  const declarations = written.flatMap(([, declarations]) => declarations);
  const types = ["PrecompileAgainIfThisFails"];
  if (declarations.some((text) => /^type [^]* & Lists</.test(text))) {
    types.unshift("Lists");
  }
  const imports = [
    ...target.hasTypes
      ? [
        `import type { Infer, InferInput, Schema } from "${PACKAGE}";`,
        `import type { ${types.join(", ")} } from "${PACKAGE}/precompiled";`,
      ]
      : [],
    `import { ${[...used].sort().join(", ")} } from "${PACKAGE}/precompiled";`,
    ...written.flatMap(([imports]) => imports),
  ];
  const blocks = [imports.filter((line) => line).join("\n"), ...declarations];
  return blocks.filter((block) => block).join("\n\n") + "\n";
}
