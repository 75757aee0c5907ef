import { compile } from "../../../mod.ts";
import { logIn } from "./log_in.ts";

const { safeParse } = compile(logIn);

export const parse = (input: unknown): unknown => safeParse(input);
