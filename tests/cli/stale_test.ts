// Sources are edited at random after `describe` and `precompile`, and nobody runs `update`.
import { assert, assertEquals } from "@std/assert";
import { Random } from "../property/combination_inputs.ts";
import { RUNS } from "../property/inputs.ts";
import { testProject } from "../support/project.ts";

const EDITS = 60;

/** For each rule: a builder's argument, the tag if there is one, and what it means. */
const RULES: Record<string, [string, string, (text: string) => boolean]> = {
  long: ["t.minLength(2)", "@minLength 2", (text) => text.length >= 2],
  short: ["t.maxLength(4)", "@maxLength 4", (text) => text.length <= 4],
  lower: [
    "t.pattern(/^[a-z]*$/)",
    "@pattern ^[a-z]*$",
    (text) => !/[^a-z]/.test(text),
  ],
  notRoot: ['(text) => text !== "root"', "", (text) => text !== "root"],
  notAda: ['(text) => text !== "ada"', "", (text) => text !== "ada"],
};
const CLASSES = ["Headers", "Blob", "RegExp", "Money", "Weight"];
const MEMBERS = ["a", "ada", "root"];
const TEXTS = [...MEMBERS, "ADA", "longer"];

interface Field {
  kind: "text" | "instance" | "member";
  optional: boolean;
  /** Its rules, its one class, or its members. */
  items: string[];
}
type Model = Record<string, Field>;

const FIRST: Model = {
  name: { kind: "text", optional: false, items: ["long", "notRoot"] },
  nick: { kind: "text", optional: true, items: ["notAda", "short", "lower"] },
  file: { kind: "instance", optional: false, items: ["Headers"] },
  price: { kind: "instance", optional: true, items: ["Money"] },
  role: { kind: "member", optional: false, items: ["a", "ada"] },
};
const NAMES = [...Object.keys(FIRST), "more"];
const ITEMS = { text: Object.keys(RULES), instance: CLASSES, member: MEMBERS };

function edit(model: Model, random: Random) {
  const name = random.pick(NAMES);
  const field = model[name];
  if (!field || random.chance(0.1)) {
    const kind = random.pick(["text", "instance", "member"] as const);
    model[name] = { kind, optional: true, items: [random.pick(ITEMS[kind])] };
    return;
  }
  const { kind, items } = field;
  const other = random.pick(ITEMS[kind].filter((one) => !items.includes(one)));
  random.pick([
    () =>
      random.chance(0.5)
        ? delete model[name]
        : field.optional = !field.optional,
    () => other && (items[0] = other),
    () =>
      other && (kind === "instance" ? items[0] = other : items.unshift(other)),
    () => items.length > 1 && items.shift(),
    () => items.reverse(),
  ])();
}

function sourceOf(model: Model) {
  const [nodes, types] = [[""], [""]];
  for (const [name, { kind, optional, items }] of Object.entries(model)) {
    const quoted = items.map((one) => `"${one}"`);
    const [node, type, tags = ""] = kind === "instance"
      ? [`t.instance(${items})`, items]
      : kind === "member"
      ? [`t.literal(${quoted})`, quoted.join(" | ")]
      : [
        `t.string(${items.map((one) => RULES[one][0])})`,
        "string",
        `/**\n${items.map((one) => RULES[one][1]).join("\n")}\n*/`,
      ];
    nodes.push(`${name}: ${optional ? `t.optional(${node})` : node},`);
    types.push(`${tags}\n${name}${optional ? "?" : ""}: ${type};`);
  }
  return `import * as t from "@scope/tiny-validator/nodes";
    export class Money { #cents = 0 }
    export class Weight { #grams = 0 }
    export const user = t.object({ ${nodes.join("\n")} });
    export interface User { ${types.join("\n")} }`;
}

/** An input has a text, or the name of a class, for each key. */
type Input = Record<string, string | undefined>;

function inputsFor(models: Model[], random: Random): Input[] {
  const likely = ({ kind, items }: Field) =>
    kind === "text" ? "bob" : random.pick(items);
  return models.flatMap((model) =>
    NAMES.flatMap((varied) =>
      [...TEXTS, ...CLASSES, undefined].map((value) => ({
        ...Object.fromEntries(
          Object.entries(model).map(([name, field]) => [name, likely(field)]),
        ),
        [varied]: value,
      }))
    )
  );
}

/** What a source means. A type has only the rules that tags can state. */
function passes(model: Model, input: Input, module: string) {
  return Object.entries(model).every(([name, { kind, optional, items }]) => {
    const value = input[name];
    if (value === undefined) return optional;
    if (kind !== "text") return items.includes(value);
    return !CLASSES.includes(value) && items.map((one) => RULES[one])
      .every(([, tag, test]) => module === "described" && !tag || test(value));
  });
}

const PROGRAM = `import { is } from "@scope/tiny-validator";
  const results = [];
  for (const { folder, module, inputs } of JSON.parse(Deno.readTextFileSync("runs.json"))) {
    const classes = { Headers, Blob, RegExp, ...await import(\`./\${folder}/source.ts\`) };
    const made = (_, value) => typeof classes[value] === "function" ? new classes[value]() : value;
    results.push(await import(\`./\${folder}/\${module}.ts\`).then(
      ({ isUser, userDescription }) => JSON.parse(JSON.stringify(inputs), made)
        .map((input) => isUser?.(input) ?? is(input, userDescription)),
      (error) => error.message,
    ));
  }
  console.log(JSON.stringify(results));`;

testProject(
  "a stale file does not compile, does not load, or gives the old or the new verdicts",
  { "source.ts": sourceOf(FIRST), "run.js": PROGRAM },
  async (project) => {
    const written = {
      precompiled: await project.succeed(
        project.command("precompile", "source.ts"),
      ),
      described: await project.succeed(
        project.command("describe", "source.ts", "User", "--tags"),
      ),
    };
    const random = new Random(RUNS.seed);
    const runs = Array.from({ length: EDITS }, (_, folder) => {
      const model = structuredClone(FIRST);
      // The first folder is the control, and has no edit.
      for (let left = folder && random.pick([1, 1, 2, 3]); left--;) {
        edit(model, random);
      }
      project.write({ [`${folder}/source.ts`]: sourceOf(model) });
      const inputs = inputsFor([FIRST, model], random);
      return Object.entries(written).map(([module, text]) => {
        project.write({ [`${folder}/${module}.ts`]: text });
        return { folder, module, model, inputs };
      });
    }).flat();

    const sources = runs.map(({ folder }) => `${folder}/source.ts`);
    await project.succeed(project.deno("check", "--quiet", ...sources));
    const said = await project.fail(project.deno("check", "--quiet", "."));
    const failed = new Set(said.match(/\d+\/\w+(?=\.ts:)/g));
    assertEquals([...failed].filter((one) => one.startsWith("0/")), []);
    const compiled = runs.filter(({ folder, module }) =>
      !failed.has(`${folder}/${module}`)
    );
    project.write({ "runs.json": JSON.stringify(compiled) });
    const results = JSON.parse(
      await project.succeed(project.deno("run", "--allow-read", "run.js")),
    );

    const outcomes = compiled.map(({ module, model, inputs }, i) => {
      if (/its description has changed/.test(results[i])) return "refused";
      const [old, fresh] = [FIRST, model].map((one) =>
        inputs.map((input) => passes(one, input, module)).join()
      );
      const got = `${results[i]}`;
      assert(got === old || got === fresh, `${module}: ${sourceOf(model)}`);
      return old === fresh ? "same" : got === old ? "old" : "new";
    });
    assertEquals(new Set(outcomes), new Set(["same", "refused", "old", "new"]));

    // A class that has changed is a change of the type.
    for (const { folder, module, model } of runs) {
      const hasOtherClass = ["file", "price"].some((name) =>
        `${model[name]?.items}` !== `${FIRST[name].items}`
      );
      if (hasOtherClass) {
        assert(failed.has(`${folder}/${module}`), sourceOf(model));
      }
    }
  },
);
