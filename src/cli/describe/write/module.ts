import { heightsOf } from "../../../plan/heights.ts";
import { around, type Code, layOut } from "../../code.ts";
import { PACKAGE } from "../../output.ts";
import { showProgress } from "../../progress.ts";
import type { CommentOptions } from "./annotator.ts";
import { Names } from "./names.ts";
import type { Reader } from "../read/reader.ts";
import type { Scope } from "./scope.ts";
import type { Root } from "../read/roots.ts";
import { type Shape, type Use, usesIn } from "../read/shape.ts";
import { Writer } from "./writer.ts";

/** The use that a constant is written from: the shape alone, with no flags. */
function wholeOf(shape: Shape): Use {
  if (shape.form.kind === "alias") return shape.form.target;
  return {
    ...shape.origin!,
    optional: false,
    nullable: false,
    symbol: undefined,
  };
}

/** The text of the module, less its header. */
export function writeModule(
  roots: Root[],
  shapes: Iterable<Shape>,
  reader: Reader,
  scope: Scope,
  options: CommentOptions,
): string {
  for (const { constant } of roots) scope.reserve(constant);
  for (const { form } of shapes) {
    if (form.kind === "instance" && typeof form.of === "string") {
      scope.reserve(form.of);
    }
  }
  const description = scope.import({
    from: { package: PACKAGE },
    path: ["Description"],
  }, "type");
  const exported = new Map(
    roots.map(({ constant, type, use }): [string, [Use, string]] => [
      constant,
      [use, scope.import(type, "type")],
    ]),
  );
  const names = new Names(exported, reader.importable, scope);
  const writer = new Writer(reader, names, scope, options);
  const constants: string[] = [];
  function declare(name: string, type: string, code: Code): void {
    const keyword = exported.delete(name) ? "export const" : "const";
    constants.push(
      layOut(
        around(`${keyword} ${name}: ${description}<${type}> = `, code, ";"),
      ),
    );
    if (constants.length % 50 === 0) {
      showProgress(`Writing descriptions: ${constants.length}`);
    }
  }

  // Parts come before the whole, so that only cycles need lazy nodes.
  const partsOf = ({ form }: Shape): Shape[] =>
    usesIn(form).map((use) => use.shape).reverse();
  for (
    const shape of heightsOf(
      roots.map(({ use }) => use.shape).reverse(),
      partsOf,
    ).keys()
  ) {
    const name = names.constantOf(shape);
    if (!name) continue;
    const use = exported.get(name)?.[0] ?? wholeOf(shape);
    declare(name, names.typeOf(shape)!, writer.write(use, use.shape === shape));
    writer.defined.add(shape);
  }
  for (const [name, [use, type]] of exported) {
    declare(name, type, writer.write(use));
  }

  const imports = scope.importStatements().map(({ keyword, names, from }) =>
    layOut({ open: `${keyword} {`, items: names, close: `} from ${from};` })
  );
  const blocks = [imports.join("\n"), names.aliases.join("\n"), ...constants];
  return blocks.filter((block) => block).join("\n\n") + "\n";
}
