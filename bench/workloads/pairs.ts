import type { Description } from "../../mod.ts";
import { type Random, times } from "./random.ts";

export interface Track {
  name: string;
  points: [number, number][];
}

export const track: Description<Track> = {
  name: { type: "string" },
  points: { type: "array", items: [{ type: "number" }, { type: "number" }] },
};

export function makeTrack(random: Random, count: number): Track {
  return {
    name: random.word(),
    points: times(
      count,
      () => [random.fraction() * 180, random.fraction() * 90],
    ),
  };
}
