export type { PackageJson } from "type-fest";
