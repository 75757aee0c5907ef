export type { KnownBlock } from "@slack/types";
