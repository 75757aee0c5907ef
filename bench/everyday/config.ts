import * as z from "zod";

const settings = z.object({
  PORT: z.coerce.number().int().min(1).max(65535).default(3000),
  LOG_LEVEL: z.enum(["debug", "info", "warn", "error"]),
  DATABASE_URL: z.url(),
});

export function loadConfig(env = Deno.env.toObject()) {
  const { PORT, LOG_LEVEL, DATABASE_URL } = settings.parse(env);
  return { port: PORT, level: LOG_LEVEL, database: new URL(DATABASE_URL) };
}

if (import.meta.main) console.log(loadConfig());
