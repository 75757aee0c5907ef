import { heightsOf } from "../../../plan/heights.ts";
import {
  around,
  type Code,
  layOut,
  lowerFirstWord,
  pascalCase,
} from "../../code.ts";
import { PACKAGE } from "../../written/specifiers.ts";
import { showProgress } from "../../terminal.ts";
import { exportsOf } from "../load/compilation.ts";
import { namesIn } from "../load/requests.ts";
import { convertingShapes } from "../read/from_json.ts";
import type { Reader } from "../read/reader.ts";
import type { Root } from "../read/roots.ts";
import { partsOf, type Shape, type Use } from "../read/shape.ts";
import { Annotator, type CommentOptions } from "./annotator.ts";
import { chooseConstants, isSlight } from "./constants.ts";
import { importOurs } from "./imports.ts";
import { groupFields } from "./inherited.ts";
import { writeInputType } from "./input_type.ts";
import type { ModuleNames } from "./module_names.ts";
import { TypeTexts } from "./type_texts.ts";
import { wholeOf, Writer } from "./writer.ts";

/** The text of each root's type, and the declarations of those that are expressions. */
function typesOf(
  roots: Root[],
  { compilation }: Reader,
  scope: ModuleNames,
): [texts: string[], declarations: string[]] {
  const { from } = compilation;
  const exported = new Set(
    exportsOf(compilation, compilation.module).map(([name]) => name),
  );
  for (const { name, expression } of roots) {
    if (!expression) continue;
    const globals = namesIn(expression).filter((one) => !exported.has(one));
    for (const one of [name, ...globals]) scope.reserve(one);
  }
  const declarations = roots.flatMap(({ name, expression }) => {
    const pieces = expression?.map((piece, i) =>
      i % 2 && exported.has(piece)
        ? scope.import({ from, path: [piece] }, "type")
        : piece
    );
    return pieces ? `export type ${name} = ${pieces.join("")};` : [];
  });
  const texts = roots.map(({ name, expression, path }) =>
    expression ? name : scope.import({ from, path }, "type")
  );
  return [texts, declarations];
}

/** For each shape that is all of an exported type, the first such root. */
function ownersOf(roots: Root[]): Map<Shape, Use> {
  const whole = roots.map(({ use }) => use).filter((
    { shape, optional, nullable, dropped },
  ) => !optional && !nullable && !dropped.length && !isSlight(shape));
  return new Map(whole.reverse().map((use) => [use.shape, use]));
}

/** The code of a module, less its imports and exports. */
export interface Written {
  /** The type aliases, of which a program that only runs the code has no need. */
  aliases: string[];
  constants: string[];
  /** For each root: the start of its export, up to the `=`, and its description. */
  roots: [start: string, description: Code][];
}

export function writeDescriptions(
  roots: Root[],
  shapes: Set<Shape>,
  reader: Reader,
  scope: ModuleNames,
  options: CommentOptions,
): Written {
  for (const { constant } of roots) scope.reserve(constant);
  for (const { form } of shapes) {
    if (form.kind === "instance" && typeof form.of === "string") {
      scope.reserve(form.of.split(".")[0]);
    }
  }
  const [types, expressions] = typesOf(roots, reader, scope);
  const uses = roots.map(({ use }) => use);
  const texts = new TypeTexts(
    uses.map((use, i) => [use, types[i]]),
    shapes,
    reader,
    scope,
  );
  const groups = groupFields(reader.compilation, shapes);
  const owners = ownersOf(roots);
  const constants = chooseConstants(
    uses,
    shapes,
    groups,
    texts,
    new Set(owners.keys()),
  );
  const annotator = new Annotator(reader, options);
  const writer = new Writer({
    reader,
    scope,
    annotator,
    texts,
    groups,
    constants,
    converting: reader.options.json ? convertingShapes(shapes) : new Set(),
  });

  // Parts come before the whole, so that only cycles need lazy nodes.
  const names = new Map<Use, string>();
  const order = heightsOf(
    uses.map(({ shape }) => shape).reverse(),
    (shape) => partsOf(shape).reverse(),
  );
  for (const shape of order.keys()) {
    // A part is declared where it is first needed.
    if ((constants.get(shape) ?? "part") === "part") continue;
    const use = owners.get(shape) ?? wholeOf(shape);
    names.set(use, writer.declareShape(use));
    if (names.size % 50 === 0) {
      showProgress(`Writing descriptions: ${names.size}`);
    }
  }

  const inputs: string[] = [];
  const described = roots.map(({ constant, use }, i): [string, Code] => {
    const input = writeInputType(use, types[i], {
      reader,
      annotator,
      texts,
      scope,
    });
    inputs.push(...input?.declarations ?? []);
    const annotation = input
      ? `${importOurs(scope, "described", "Accepting", "type")}<${
        types[i]
      }, ${input.text}>`
      : `${
        scope.import(
          { from: { package: PACKAGE }, path: ["Description"] },
          "type",
        )
      }<${types[i]}>`;
    const start = `export const ${constant}: ${annotation} = `;
    const { form } = use.shape;
    if (form.kind === "primitive" && form.type === "unknown") {
      return [start, writer.write({ ...use, optional: false })];
    }
    if (!names.has(use)) {
      names.set(use, scope.declare(lowerFirstWord(pascalCase(use.label))));
      writer.declare(names.get(use)!, types[i], writer.write(use));
    }
    const name = names.get(use)!;
    return [
      start,
      input
        ? `/* @__PURE__ */ ${
          importOurs(scope, "described", "accepting")
        }(${name})`
        : name,
    ];
  });
  return {
    aliases: [...expressions, ...texts.aliases, ...inputs],
    constants: writer.declarations,
    roots: described,
  };
}

/** The text of the module, less its header. */
export function writeModule(
  { aliases, constants, roots }: Written,
  scope: ModuleNames,
): string {
  const imports = scope.importStatements().map(({ keyword, names, from }) =>
    layOut({ open: `${keyword} {`, items: names, close: `} from ${from};` })
  );
  const exports = roots.map(([start, code]) =>
    layOut(around(start, code, ";"))
  );
  const blocks = [
    imports.join("\n"),
    aliases.join("\n"),
    ...constants,
    exports.join("\n"),
  ];
  return blocks.filter((block) => block).join("\n\n") + "\n";
}
