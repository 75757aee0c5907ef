// The same payloads at one and at ten times their size.
import { compile, is } from "../mod.ts";
import { compare } from "./suite.ts";
import { growing } from "./workloads/mod.ts";

await compare({
  "is": (description) => (input) => is(input, description),
  "compile().is": (description) => compile(description).is,
}, growing());
