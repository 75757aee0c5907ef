// Matches a request's path against one such as `/bookings/:id`.
import { Refusal } from "./problem.ts";

const PARAMETER = /^:([a-z_]\w*)$/i;

/** The name of the parameter that a segment of a path is, if it is one. */
export function parameterIn(segment: string): string | undefined {
  return PARAMETER.exec(segment)?.[1];
}

/** The names of a path's parameters. It throws if the path is malformed. */
export function parametersOf(path: string): string[] {
  const segments = `${path}`.split("/");
  const names = segments.flatMap((segment) => parameterIn(segment) ?? []);
  const isSound = segments[0] === "" && segments.length > 1 &&
    new Set(names).size === names.length &&
    segments.every((one) => parameterIn(one) || !/^:|[*?#{}]/.test(one));
  if (isSound) return names;
  throw new TypeError(
    `Invalid path ${path}: expected one such as /bookings/:id, in which each parameter is a whole segment with a name of its own`,
  );
}

function decode(segment: string): string | undefined {
  try {
    return segment.includes("%") ? decodeURIComponent(segment) : segment;
  } catch {
    return undefined;
  }
}

/** The segments of a URL's path. Making a `URL` would take longer than all the rest. */
function segmentsOf(url: string): string[] {
  const start = url.indexOf("/", url.indexOf("//") + 2);
  const end = url.search(/[?#]|$/);
  return url.slice(start, end).split("/");
}

/** Makes the function that gives a URL's parameters, or throws a `Refusal`. */
export function pathMatcher(
  path: string,
): (url: string) => Record<string, string> {
  const wanted = path.split("/").map((segment) => ({
    name: parameterIn(segment),
    text: decode(segment) ?? segment,
  }));
  return (url) => {
    const sent = segmentsOf(url);
    const isMatch = sent.length === wanted.length &&
      wanted.every(({ name, text }, i) =>
        name ? sent[i] : decode(sent[i]) === text
      );
    if (!isMatch) throw new Refusal(404, "There is nothing at this path.");
    const parameters: Record<string, string> = {};
    wanted.forEach(({ name }, i) => {
      if (!name) return;
      const value = decode(sent[i]);
      if (value === undefined) {
        throw new Refusal(400, "The path is not percent-encoded UTF-8.");
      }
      parameters[name] = value;
    });
    return parameters;
  };
}

/** Throws a `Refusal` for another method. What answers `GET` has to answer `HEAD` too. */
export function checkMethod(sent: string, method: string): void {
  if (sent === method || sent === "HEAD" && method === "GET") return;
  const allow = method === "GET" ? "GET, HEAD" : method;
  throw new Refusal(405, `The method is not allowed. Send ${method}.`, {
    allow,
  });
}
