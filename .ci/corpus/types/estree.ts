export type { Program } from "estree";
