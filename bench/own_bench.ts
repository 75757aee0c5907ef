// Our own ways to check, beside each other.
import { compile, is, schema } from "../mod.ts";
import { compare, type Contender, sink } from "./suite.ts";
import { main } from "./workloads/mod.ts";
import { type Account, account } from "./workloads/small.ts";

const parsing = (build: typeof schema): Contender => (description) => {
  const { safeParse } = build(description);
  return (input) => (sink.result = safeParse(input)).success;
};

const isAccountInline = (input: unknown): boolean =>
  is<Account>(input, {
    id: { type: "number" },
    name: { type: "string" },
    email: { type: "string" },
    active: { type: "boolean" },
    score: { type: "number" },
    address: {
      city: { type: "string" },
      zip: { type: "string" },
      verified: { type: "boolean" },
    },
  });

await compare({
  "compile().is": (description) => compile(description).is,
  "compile().safeParse": parsing(compile),
  "is": (description) => (input) => is(input, description),
  "schema().safeParse": parsing(schema),
  // A new outermost object is all that it takes to be planned anew.
  "is, inline": (description) =>
    description === account
      ? isAccountInline
      : (input) => is(input, { ...description as object } as never),
}, main);
