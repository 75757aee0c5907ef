import { type } from "arktype";

export const check: (input: unknown) => boolean = type({
  id: "number",
  name: "string",
  role: "'admin' | 'user'",
  email: "string | null",
  tags: "string[]",
  active: "boolean",
  place: ["number", "number"],
  login: [{ kind: "'key'", id: "number" }, "|", { kind: "'password'" }],
}).allows;
