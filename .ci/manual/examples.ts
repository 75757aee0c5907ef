// Reads the examples of a page, or of the doc comments in a source file.

export interface Example {
  /** Its line in the file. */
  line: number;
  language: string;
  code: string;
  /** The file that the reader is to save it as. */
  file: string | undefined;
  /** Whether it is a command that is meant to fail. */
  fails: boolean;
  /** What it prints, if the page says so. */
  output: string | undefined;
}

const BLOCK = /^( *)```(\w+)(.*)\n([^]*?)^ *```$/gm;

/** A result within a program: `// =>`, and the indented comment lines that go on with it. */
const RESULT = /\/\/ => (.*(?:\n *\/\/(?: {2}.*| [\]}].*))*)/g;

const FILE_COMMENT = /^(?:\/\/|#) ([\w./-]+\.\w+)\n/;

function resultsIn(code: string): string | undefined {
  const results = [...code.matchAll(RESULT)].map(([, text]) =>
    text.replace(/\n *\/\//g, "\n")
  );
  return results.length ? results.join("\n") : undefined;
}

export function examplesIn(markdown: string): Example[] {
  const examples: Example[] = [];
  for (const found of markdown.matchAll(BLOCK)) {
    const [, indent, language, words, indented] = found;
    const code = indented.replace(new RegExp(`^${indent}`, "gm"), "");
    if (/\bignore\b/.test(words)) continue;
    if (language === "text" || /\boutput\b/.test(words)) {
      examples.at(-1)!.output = code;
      continue;
    }
    examples.push({
      line: markdown.slice(0, found.index).split("\n").length,
      language,
      code,
      file: (/title="(.+)"/.exec(words) ?? FILE_COMMENT.exec(code))?.[1],
      fails: /\bfails\b/.test(words),
      output: resultsIn(code),
    });
  }
  return examples;
}

/** The text of a source file's doc comments, with each line where it was. */
export function docCommentsOf(source: string): string {
  return source.split("\n").map((line) =>
    /^ +\*(?: (.*))?$/.exec(line)?.[1] ?? ""
  )
    .join("\n");
}

/** Layout does not count, so a page may show on one line what Deno prints on several. */
function withoutLayout(text: string): string {
  return text.replace(/\s/g, "").replace(/,(?=[\]})])/g, "");
}

/** Whether a program has printed what a page shows, in which `…` stands for any text. */
export function isAsShown(printed: string, shown: string): boolean {
  const parts = withoutLayout(shown).split(/(?:\/\/)?…/).map(RegExp.escape);
  return new RegExp(`^${parts.join(".*")}$`).test(withoutLayout(printed));
}
