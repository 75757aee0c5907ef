import type { Keyed } from "../../../values.ts";
import { type Batch, type Check, type Fault, Unreadable } from "../fault.ts";
import { inMebibytes, MAX_YAML_DOCUMENT, MAX_YAML_PARTS } from "../limits.ts";
import { type Locate, type Offsets, Text } from "./text.ts";
import type { Document, Node, Problem, Yaml } from "./yaml_api.ts";
import { checkWithEmptyObjects, explainEmptyKeys } from "./yaml_empty_keys.ts";
import { Builder, type Places } from "./yaml_values.ts";

/** No scalar can hold such a line, so it needs no parser to find. */
const DOCUMENT_MARK = /(?<=^|\n)(?:---|\.\.\.)(?=\s)|$/g;

/** What starts a line, a key or an item. Some may stand within a scalar. */
const PART_MARK = /[\n,[{]|[-?:] /g;

/** Values are those of JSON, whatever their tags. The builder looks for equal keys. */
const OPTIONS = { schema: "core", resolveKnownTags: false, uniqueKeys: false };

const TOO_DEEP = "it is nested too deeply for the parser";

/** The limit that a document is past, in words, if it is. */
function excessOf(document: string): string | undefined {
  if (document.length > MAX_YAML_DOCUMENT) {
    return inMebibytes(MAX_YAML_DOCUMENT);
  }
  const parts = document.match(PART_MARK)?.length ?? 0;
  if (parts > MAX_YAML_PARTS) {
    return `${MAX_YAML_PARTS.toLocaleString("en")} lines, keys and items`;
  }
}

function checkSizes(source: string): void {
  let start = 0;
  for (const { index: end } of source.matchAll(DOCUMENT_MARK)) {
    const excess = excessOf(source.slice(start, end));
    if (excess) {
      throw new Unreadable(
        "too_large",
        `the document has more than ${excess}: as JSON it may be longer`,
        start,
      );
    }
    start = end;
  }
}

function unreadable({ code, message, pos: [start] }: Problem): Unreadable {
  return code === "RESOURCE_EXHAUSTION"
    ? new Unreadable("too_large", TOO_DEEP, start)
    : new Unreadable("invalid_syntax", `invalid YAML: ${message}`, start);
}

/** Such as stands between two `---`, where a template has given nothing. */
function isEmpty({ contents, errors }: Document): boolean {
  return !errors.length &&
    (!contents || contents.range[0] === contents.range[1] && !contents.items);
}

function locatorFor(yaml: Yaml, contents: Node): Locate {
  const places: Places = new Map();
  const record = new Builder(yaml, 0, places).build(contents);
  return (path) => {
    let [value, found]: [unknown, Offsets] = [record, {
      value: contents.range[0],
    }];
    for (const key of path) {
      const part = places.get(value)?.get(`${key}`);
      if (!part) break;
      [value, found] = [(value as Keyed)[key], part];
    }
    return found;
  };
}

export interface YamlOptions {
  check: Check;
  /** Whether a key with nothing after it may stand for `{}`. */
  emptyAsObject?: boolean | undefined;
}

/** Each document is a record, and only one at a time is in memory as a tree. */
export function* readYaml(
  yaml: Yaml,
  { check, emptyAsObject }: YamlOptions,
  source: string,
): Generator<Batch> {
  const text = new Text(source);
  let aliased = 0;

  function faultsIn({ contents, errors: [error] }: Document): Fault[] {
    // After its first error, the parser's others are mostly echoes.
    if (error) return [text.faultOf(unreadable(error))];
    const builder = new Builder(yaml, aliased);
    try {
      const record = builder.build(contents);
      let findings = check(record);
      if (!findings) return [];
      const locate = locatorFor(yaml, contents);
      if (emptyAsObject) {
        findings = checkWithEmptyObjects(check, record, locate);
      }
      return text.place(explainEmptyKeys(findings, record, locate), locate);
    } catch (error) {
      return [text.faultOf(error)];
    } finally {
      ({ aliased } = builder);
    }
  }

  try {
    checkSizes(source);
    const tokens = new yaml.Parser().parse(source);
    for (
      const document of new yaml.Composer(OPTIONS).compose(
        tokens,
        true,
        source.length,
      )
    ) {
      if (!isEmpty(document)) yield { records: 1, faults: faultsIn(document) };
    }
  } catch (error) {
    const isDeep = error instanceof RangeError;
    yield {
      records: 0,
      faults: [
        text.faultOf(isDeep ? new Unreadable("too_large", TOO_DEEP) : error),
      ],
    };
  }
}
