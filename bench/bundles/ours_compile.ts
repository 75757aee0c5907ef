import { compile } from "../../mod.ts";
import { user } from "./user.ts";

const { safeParse } = compile(user);

export const check = (input: unknown): boolean => safeParse(input).success;
