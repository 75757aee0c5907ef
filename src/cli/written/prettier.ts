// Prettier has no comment that makes it pass over a file, so its check passes only if
// it has laid the file out.
import { firstLineOf } from "../command_error.ts";
import { resolveFrom } from "../packages.ts";

interface Prettier {
  getFileInfo(file: string, options: object): Promise<{ ignored: boolean }>;
  resolveConfig(file: string, options: object): Promise<object | null>;
  format(text: string, options: object): Promise<string>;
}

/** Formats a text with the project's Prettier. If that fails, it adds the cause to `notes`. */
export async function formatted(
  text: string,
  file: string,
  notes: string[],
): Promise<string> {
  const url = resolveFrom(file, "prettier");
  if (!url) return text;
  try {
    const loaded = await import(url);
    const prettier: Prettier = loaded.default ?? loaded;
    const { ignored } = await prettier.getFileInfo(file, {
      ignorePath: ".prettierignore",
    });
    if (ignored) return text;
    const options = await prettier.resolveConfig(file, { editorconfig: true });
    return await prettier.format(text, { ...options, filepath: file });
  } catch (error) {
    notes.push(`Prettier could not lay the file out: ${firstLineOf(error)}`);
    return text;
  }
}
