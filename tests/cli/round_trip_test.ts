import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { is } from "../../mod.ts";
import { testProject } from "../support/project.ts";
import {
  asNode,
  isOptional,
  link,
  type Loose,
  withTag,
} from "../property/descriptions.ts";
import { RUNS, sample } from "../property/inputs.ts";

const COUNT = 40;

/** Without what no type can say, and what a type says in a way of its own. */
function asTypesHaveIt(description: Loose) {
  return link(description, ({ valid: _, exact: __, keys: ___, ...node }) => {
    // An index signature is about the named fields too.
    if (node.type === "object" && node.rest) node.rest = { type: "unknown" };
    return node;
  });
}

/** A description as a type. `self` is the name of the whole. */
function typeOf(description: Loose, self: string): string {
  const node = asNode(description);
  const write = (part: Loose) => `(${typeOf(part, self)})`;
  const kinds: Record<string, () => string> = {
    literal: () =>
      node.values.map((value: unknown) => JSON.stringify(value)).join(" | "),
    array: () => `${write(node.items)}[]`,
    tuple: () =>
      `[${[
        ...node.items.map((item: Loose, i: number) =>
          write(item) + (i >= (node.required ?? Infinity) ? "?" : "")
        ),
        ...node.rest ? [`...${write(node.rest)}[]`] : [],
      ]}]`,
    record: () => `{ [key: string]: ${write(node.values)} }`,
    // `{}` would be the type of primitives too.
    object: () =>
      !node.rest && !Object.keys(node.fields).length
        ? "{ never?: never }"
        : `{ ${[
          ...Object.entries(node.fields).map(([key, field]) =>
            `${JSON.stringify(key).replace("\u2028", "\\u2028")}${
              isOptional(field) ? "?" : ""
            }: ${write(field)}`
          ),
          ...node.rest ? ["[key: string]: unknown"] : [],
        ]} }`,
    variant: () =>
      Object.keys(node.cases).map((tag) => write(withTag(node, tag))).join(
        " | ",
      ),
    union: () => node.of.map(write).join(" | "),
    lazy: () => node.target ? write(node.target) : self,
  };
  return (kinds[node.type]?.() ?? node.type) +
    (node.nullable ? " | null" : "") + (node.optional ? " | undefined" : "");
}

testProject(
  "a random description, written as a type and described, gives the same verdicts",
  {},
  async (project) => {
    const samples =
      (await fc.sample(sample, { seed: RUNS.seed, numRuns: COUNT })).map((
        { description, inputs },
      ) => ({
        description: asTypesHaveIt(description),
        inputs: inputs.flatMap(({ good, spoilt }) => [good, spoilt]),
      }));
    project.write({
      "types.ts": samples.map(({ description }, i) =>
        `export type T${i} = ${typeOf(description, `T${i}`)};`
      ).join("\n"),
      "inputs.json": JSON.stringify(samples.map(({ inputs }) => inputs)),
    });
    await project.succeed(
      project.command("describe", "types.ts", "--out", "out.ts"),
    );
    const verdicts = await project.run(
      `import { schema } from "@scope/tiny-validator";
    import * as out from "./out.ts";
    const inputs: unknown[][] = JSON.parse(Deno.readTextFileSync("inputs.json"));
    console.log(JSON.stringify([${
        samples.map((_, i) =>
          `inputs[${i}].map(schema(out.t${i}Description).is)`
        )
      }]));`,
      "--allow-read",
    );
    samples.forEach(({ description, inputs }, i) => {
      assertEquals(
        verdicts[i],
        inputs.map((input) => is(input, description)),
        typeOf(description, "Self"),
      );
    });
    assert(
      verdicts.flat().filter((verdict: boolean) => !verdict).length > COUNT * 2,
    );
  },
);
