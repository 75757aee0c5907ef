// The format of a data file, by its name.
import path from "node:path";
import { CommandError } from "../command_error.ts";

/** Each format, with its extensions. */
const EXTENSIONS = {
  jsonl: /^\.(jsonl|ndjson|ldjson|jsonlines|geojsonl)$/i,
  jsonc: /^\.(jsonc|code-workspace|code-snippets)$/i,
  json: /^\.(.*json|jsonld|ipynb|har|webmanifest|avsc|gltf|sarif|tfstate)$/i,
  yaml: /^\.ya?ml$/i,
};

export type Format = keyof typeof EXTENSIONS;

export const FORMATS: Format[] = ["json", "jsonc", "jsonl", "yaml"];

/** The files whose own tools allow comments, although their extension does not say so. */
const WITH_COMMENTS = [
  /\/([tj]sconfig([.-][^/]*)?|deno|\.?devcontainer|\.eslintrc|\.oxlintrc|tslint|turbo|api-extractor|language-configuration)\.json$/i,
  /\/\.(babelrc|swcrc|eslintrc|jshintrc)$/i,
  /\/\.vscode\/[^/]*\.json$/i,
];

const UNSUPPORTED = /^\.(toml|csv|tsv|json5|hjson|xml|ini)$/i;

function formatFor(extension: string): Format | undefined {
  if (UNSUPPORTED.test(extension)) return undefined;
  return (Object.keys(EXTENSIONS) as Format[]).find((one) =>
    EXTENSIONS[one].test(extension)
  );
}

/** The format that `--format` names, by any of its extensions. */
export function formatNamed(name: string): Format | undefined {
  return formatFor(`.${name}`);
}

/** The format that a file's name stands for, if there is one. */
export function knownFormatOf(file: string): Format | undefined {
  const whole = path.resolve(file).replaceAll(path.sep, "/");
  return WITH_COMMENTS.some((names) => names.test(whole))
    ? "jsonc"
    : formatFor(path.extname(file));
}

/** Why there is no format of that extension, if it is one that users may hope for. */
export function whyUnsupported(extension: string): string | undefined {
  if (!UNSUPPORTED.test(extension)) return undefined;
  const name = extension.slice(1).toUpperCase();
  return `${name} is not supported. Convert the data to JSON, JSON Lines or YAML`;
}

/** The format of a file that the user has named. One without an extension is JSON, as a pipe is. */
export function formatOf(file: string): Format {
  const extension = path.extname(file);
  const format = knownFormatOf(file) ?? (!extension && "json");
  if (format) return format;
  const why = whyUnsupported(extension);
  throw new CommandError(
    why
      ? `Cannot read ${file}: ${why}.`
      : `Cannot tell the format of ${file} by its name. Add --format with one of: ${
        FORMATS.join(", ")
      }.`,
  );
}
