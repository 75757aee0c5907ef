// The guards that `prepare.ts` has had written.
import type { Contender } from "../suite.ts";
import { generated } from "../workloads/generated.ts";

const ours = await generated("precompiled.ts");
const theirs = await generated("typia/guards.ts");

export const precompiled: Contender = (_, { name, like = name }) =>
  ours[`is${like[0].toUpperCase()}${like.slice(1)}`];

export const typia: Contender = (_, { name, like = name }) => theirs[like];
