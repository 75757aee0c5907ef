import { validator } from "../../mod.ts";
import { user } from "./user.ts";

export const check = (input: unknown): boolean => validator(input, user);
