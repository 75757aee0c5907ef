import * as t from "../../src/builders/mod.ts";
import { type Random, times } from "./random.ts";

/** Customer records as people describe them: nearly every field has a rule. */
export const records = t.array(t.object({
  id: t.string(t.uuid),
  email: t.string(t.email),
  site: t.string(t.uri),
  created: t.string(t.dateTime),
  name: t.string(t.minLength(1), t.maxLength(80)),
  age: t.number(t.integer, t.min(0), t.max(150)),
  balance: t.number(t.min(0), t.multipleOf(0.01)),
  tags: t.array(t.string(t.minLength(1)), t.maxLength(5)),
}));

export function makeTime(random: Random): string {
  const time = new Date(random.below(2e12)).toISOString();
  return random.pick([
    time,
    time.replace(/\.\d+/, ""),
    time.replace("Z", "+02:00"),
  ]);
}

function makeHost(random: Random): string {
  return `${random.word()}.${random.pick(["com", "org", "co.uk"])}`;
}

export function makeAddress(random: Random): string {
  const name = random.word() + random.pick(["", ".x", "+tag"]);
  return `${name}@${makeHost(random)}`;
}

export function makeUuid(random: Random): string {
  const hex = (digits: number): string =>
    times(digits, () => random.below(16).toString(16)).join("");
  return `${hex(8)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(12)}`;
}

export function makeRecords(
  random: Random,
  count: number,
): t.Infer<typeof records> {
  return times(count, () => ({
    id: makeUuid(random),
    email: makeAddress(random),
    site: `https://${makeHost(random)}/${random.word()}${
      random.pick(["", "?page=2", "/a%20b#top"])
    }`,
    created: makeTime(random),
    name: `${random.word()} ${random.word()}`,
    age: random.below(100),
    balance: random.below(1e6) / 100,
    tags: times(random.below(4), () => random.word()),
  }));
}
