import * as t from "../../src/builders/mod.ts";
import { type Random, times } from "./random.ts";
import { makeAddress, makeTime, makeUuid } from "./records.ts";

const moment = t.convert(t.date(), t.toDate);

/** A booked visit: addresses, UUIDs, and date-times that become a `Date`. */
export const visit = t.object({
  id: t.string(t.uuid),
  host: t.string(t.publicEmail),
  starts: moment,
  ends: moment,
  guests: t.array(t.object({
    id: t.string(t.uuid),
    email: t.string(t.publicEmail),
    invited: moment,
  })),
});

export function makeVisit(random: Random): unknown {
  return {
    id: makeUuid(random),
    host: makeAddress(random),
    starts: makeTime(random),
    ends: makeTime(random),
    guests: times(1 + random.below(4), () => ({
      id: makeUuid(random),
      email: makeAddress(random),
      invited: makeTime(random),
    })),
  };
}
