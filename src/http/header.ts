/** A header such as `Content-Type`, whose names are in lower case. */
export interface Header {
  value: string;
  parameters: Map<string, string>;
}

const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"([^"]*)"|([^\s;]*))/g;

export function parseHeader(text: string | null | undefined): Header {
  const parameters = new Map<string, string>();
  for (const [, name, quoted, bare] of text?.matchAll(PARAMETER) ?? []) {
    parameters.set(name.toLowerCase(), quoted ?? bare);
  }
  return {
    value: text?.split(";", 1)[0].trim().toLowerCase() ?? "",
    parameters,
  };
}
