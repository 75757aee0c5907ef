import { Ajv } from "ajv";
import { user } from "./user_json_schema.ts";

export const check: (input: unknown) => boolean = new Ajv({
  meta: false,
  validateSchema: false,
}).compile(user);
