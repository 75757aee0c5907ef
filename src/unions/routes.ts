// Which members generated code tries on an object. The walk goes by a union's first tag,
// but a generator has the time to look for the tag that leaves the fewest members.
import type { ChoicePlan, Plan, Routes, Tag } from "../plan/plan.ts";
import { hasText } from "../values.ts";

/** A union's routes by one key. */
export interface Switch {
  key: string;
  /** It is empty if no tag tells the members apart. */
  byTag: Routes;
  /** For any other value at the key. */
  others: Plan[];
}

/** A variant among the members has a tag too. */
function tagsIn(member: Plan): Tag[] {
  return member.type === "variant"
    ? [{ key: member.key, values: member.names }]
    : member.tags;
}

function switchBy(key: string, members: Plan[]): Switch {
  const byTag: Routes = new Map();
  const others: Plan[] = [];
  for (const member of members) {
    const tag = tagsIn(member).find((tag) => tag.key === key);
    for (const value of new Set(tag?.values ?? byTag.keys())) {
      byTag.set(value, [...byTag.get(value) ?? others, member]);
    }
    if (!tag) others.push(member);
  }
  return { key, byTag, others };
}

/** How many members a value meets, on average over the routes. */
function breadthOf({ byTag, others }: Switch): number {
  const routes = [...byTag.values(), others].filter(({ length }) => length);
  return routes.flat().length / routes.length;
}

/** The narrowest routes of a union, by any key whose tags can be written as text. */
export function narrowestRoutesOf({ members }: ChoicePlan): Switch {
  let best: Switch = { key: "", byTag: new Map(), others: members };
  for (const key of new Set(members.flatMap(tagsIn).map(({ key }) => key))) {
    const routes = switchBy(key, members);
    const isNarrower = breadthOf(routes) < breadthOf(best);
    if (isNarrower && [...routes.byTag.keys()].every(hasText)) best = routes;
  }
  return best;
}
