/** A header such as `Content-Type`, whose names are in lower case. */
export interface Header {
  value: string;
  parameters: ReadonlyMap<string, string>;
}

const NO_PARAMETERS: Header["parameters"] = /* @__PURE__ */ new Map();

/** The parameters that are read. Of one that is repeated, the first counts. */
const READ = new Set(["boundary", "charset", "filename", "name"]);

const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"([^"]*)"|([^\s;]*))/g;
const PARAMETER_END = /\s*(?:$|;\s*(?:$|[^\s;="]+\s*=))/y;

function endsParameter(text: string, at: number): boolean {
  PARAMETER_END.lastIndex = at;
  return PARAMETER_END.test(text);
}

/** The position of the first quote from `start` on that no backslash escapes. */
function closingQuote(text: string, start: number): number | undefined {
  for (let i = start; i < text.length; i += text[i] === "\\" ? 2 : 1) {
    if (text[i] === '"') return i;
  }
}

/**
 * Browsers leave a backslash in a quoted value as it is, while Go and others escape
 * with one. So it escapes only where the value could not have ended otherwise.
 */
function parseParameters(text: string): Map<string, string> {
  const parameters = new Map<string, string>();
  PARAMETER.lastIndex = 0;
  for (let match; (match = PARAMETER.exec(text));) {
    const [, name, quoted, bare] = match;
    let value = quoted ?? bare;
    if (quoted?.endsWith("\\") && !endsParameter(text, PARAMETER.lastIndex)) {
      const start = PARAMETER.lastIndex - quoted.length - 1;
      const end = closingQuote(text, start);
      if (end !== undefined) {
        value = text.slice(start, end).replace(/\\(["\\])/g, "$1");
        PARAMETER.lastIndex = end + 1;
      }
    }
    const key = name.toLowerCase();
    if (READ.has(key) && !parameters.has(key)) parameters.set(key, value);
  }
  return parameters;
}

export function parseHeader(header: string | null | undefined): Header {
  const text = header ?? "";
  const end = text.indexOf(";");
  return {
    value: (end < 0 ? text : text.slice(0, end)).trim().toLowerCase(),
    parameters: end < 0 ? NO_PARAMETERS : parseParameters(text),
  };
}
