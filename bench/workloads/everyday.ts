import * as t from "../../src/builders/mod.ts";
import { type Workload, workload } from "./workload.ts";
import type { Random } from "./random.ts";

const ROLES = ["admin", "member"] as const;

/** What most requests hold: six fields, three rules and a default. */
const profile = t.object({
  name: t.string(t.minLength(1)),
  email: t.string(t.email),
  age: t.number(t.min(0)),
  role: t.withDefault(t.literal(...ROLES), "member"),
  active: t.boolean(),
  note: t.optional(t.string()),
});

/** Half of them need the default, and a quarter have an unknown key. */
function makeProfile(random: Random) {
  return {
    name: random.word(),
    email: `${random.word()}@example.com`,
    age: random.below(100),
    role: random.maybe(random.pick(ROLES)),
    active: random.pick([true, false]),
    note: random.maybe(random.word()),
    _etag: random.maybe(random.maybe(random.word())),
  };
}

export const everyday: Workload[] = [
  workload("everyday", profile, 64, makeProfile),
  {
    ...workload("everyday, two faults", profile, 64, (random) => ({
      ...makeProfile(random),
      email: random.word(),
      age: random.word(),
    })),
    like: "everyday",
    valid: false,
    readsMessages: true,
  },
];
