// What `describe` has to say of the places in a type: faults, warnings and notes.
import path from "node:path";
import { literal } from "../code.ts";
import { locate } from "./load/compilation.ts";
import type { Node } from "./load/typescript_api.ts";
import { isMadeFromJson, typeNameOf } from "./read/from_json.ts";
import type { Reader } from "./read/reader.ts";
import { pathOf, type Site, type Use } from "./read/shape.ts";
import { isKnownTag } from "./read/tags.ts";

/** How many lines a note of one sort may have. Faults and trust are listed in full. */
const MAX_LINES = 20;

const JSON_TYPES = ["string", "number", "boolean", "unknown", "undefined"];

/** A place, after where the field that it belongs to is declared. */
function nameOf(place: Site): string {
  for (let at: Site | undefined = place; at; at = at.parent?.firstUse) {
    const node = at.symbol?.declarations?.[0];
    if (node) {
      return `${locate(node.getSourceFile(), node.getStart())}: ${
        pathOf(place)
      }`;
    }
  }
  return pathOf(place);
}

/** One line for each use that `what` has words for. An inherited field gets one. */
export function placesThatAre(
  uses: Use[],
  what: (use: Use) => string | undefined,
): string[] {
  const seen = new Map<unknown, Set<string>>();
  return uses.flatMap((use) => {
    const words = what(use);
    const key = use.symbol?.declarations?.[0] ?? use;
    if (!words || seen.get(key)?.has(words)) return [];
    seen.set(key, (seen.get(key) ?? new Set<string>()).add(words));
    return `${nameOf(use)} is ${words}`;
  });
}

export function listUnder(
  heading: string,
  lines: string[],
  limit = MAX_LINES,
): string[] {
  const more = lines.length > limit ? [`and ${lines.length - limit} more`] : [];
  return lines.length
    ? [[heading, ...lines.slice(0, limit), ...more].join("\n  ")]
    : [];
}

function notesOnJson({ options }: Reader, uses: Use[]): string[] {
  const lines = (areMade: boolean): string[] =>
    placesThatAre(uses, ({ shape: { form } }) => {
      const name = typeNameOf(form);
      return name && !JSON_TYPES.includes(name) &&
          isMadeFromJson(form) === areMade
        ? `of the type ${name}`
        : undefined;
    });
  const cure = "If input comes as JSON, add --json";
  return options.json
    ? listUnder(
      "JSON cannot carry these, and --json makes none of them:",
      lines(false),
    )
    : [
      ...listUnder(
        `JSON cannot carry these. ${cure}, and parsing makes them:`,
        lines(true),
      ),
      ...listUnder(
        `JSON cannot carry these. ${cure}, and a class with only public data fields is checked by those:`,
        lines(false),
      ),
    ];
}

function notesOnTags(
  { options, tagger }: Reader,
  declarations: Node[],
): string[] {
  if (options.tags) {
    const lines = [...tagger.leftOut].map(([{ name, text }, place]) =>
      `${pathOf(place)}: @${name} ${literal(text.slice(0, 40))} is left out`
    );
    return listUnder(
      "These tags are not understood for their types:",
      lines,
      Infinity,
    );
  }
  for (
    const { fileName, text } of new Set(
      declarations.map((one) => one.getSourceFile()),
    )
  ) {
    for (
      const [found, name = "format"] of text.matchAll(
        /(?<=\*\s*)(?:@([\w-]+)|Format: )/g,
      )
    ) {
      if (
        !isKnownTag(name) ||
        /^(title|description|example|deprecated|type)$/.test(name)
      ) continue;
      return [
        `${
          path.relative(".", fileName)
        } has tags such as "${found.trim()}", which count only with --tags.`,
      ];
    }
  }
  return [];
}

function notesOnStandIns(
  { standIns, compilation: { checker } }: Reader,
): string[] {
  return standIns.flatMap(({ exported, isUsed, members }) => {
    if (!isUsed) {
      return `${exported} is not used: its type stands nowhere in what is described.`;
    }
    const [name] = members.map((type) => checker.typeToString(type));
    return members.length === 1 && /^(string|number|bigint)$/.test(name)
      ? `${exported} stands for every ${name}, since the compiler cannot tell an alias of ${name} from ${name}. For a rule on some fields, use amend; for one on an alias, give the alias a tag and add --tags.`
      : [];
  });
}

/** What the user should know of a description that has been written. */
export function notesOn(
  reader: Reader,
  uses: Use[],
  declarations: Node[],
): string[] {
  const { checker } = reader.compilation;
  const trusted = placesThatAre(uses, ({ shape }) => shape.form.trust);
  const emptied = placesThatAre(
    uses,
    ({ shape, dropped }) =>
      dropped.length && !shape.members.length
        ? checker.typeToString(dropped[0])
        : undefined,
  );
  return [
    ...listUnder(
      "Taken on trust, as no check can see all that these types say:",
      trusted,
      Infinity,
    ),
    ...listUnder(
      "No data can have these types, so none passes there:",
      emptied,
    ),
    ...notesOnJson(reader, uses),
    ...notesOnTags(reader, declarations),
    ...notesOnStandIns(reader),
  ];
}
