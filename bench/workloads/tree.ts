import type { Description } from "../../mod.ts";
import { type Random, times } from "./random.ts";

export interface Tree {
  name: string;
  size: number;
  children: Tree[];
}

export const tree: Description<Tree> = {
  name: { type: "string" },
  size: { type: "number" },
  children: { type: "array", items: { type: "lazy", get: () => tree } },
};

/** Hangs each of `count` nodes under one of the nodes before it. */
export function makeTree(random: Random, count: number): Tree {
  const nodes = times<Tree>(count, () => ({
    name: random.word(),
    size: random.below(1e6),
    children: [],
  }));
  for (let i = 1; i < count; i++) {
    nodes[random.below(i)].children.push(nodes[i]);
  }
  return nodes[0];
}
