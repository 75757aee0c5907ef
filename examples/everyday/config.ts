import * as t from "@scope/tiny-validator/nodes";

const settings = t.fromText(t.schema(t.object({
  PORT: t.withDefault(t.number(t.integer, t.min(1), t.max(65535)), 3000),
  LOG_LEVEL: t.literal("debug", "info", "warn", "error"),
  DATABASE_URL: t.string(t.url),
})));

export function loadConfig(env = Deno.env.toObject()) {
  const { PORT, LOG_LEVEL, DATABASE_URL } = settings.parse(env);
  return { port: PORT, level: LOG_LEVEL, database: new URL(DATABASE_URL) };
}

if (import.meta.main) console.log(loadConfig());
