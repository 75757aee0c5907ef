// The parse of each library that leaves unknown keys out, with its result kept alive.
import * as sury from "sury";
import * as valibot from "valibot";
import type * as zod from "zod";
import type { Schema, SchemaOptions } from "../../mod.ts";
import { type Check, type Contender, peer, sink } from "../suite.ts";
import { generated, generatedFiles } from "../workloads/generated.ts";
import type { Workload } from "../workloads/workload.ts";
import { checkout, paseriModule, paseriSchema } from "./paseri.ts";
import { surySchema } from "./sury.ts";
import type { Built } from "./translate.ts";
import { valibotSchema } from "./valibot.ts";
import { valitaSchema } from "./valita.ts";
import { zodSchema } from "./zod.ts";

/** Reads each message, as a handler would, and gives the verdict. */
function read(issues: readonly { message: string }[]): false {
  sink.result = issues.map(({ message }) => message.length);
  return false;
}

/** For a peer that stops at one fault, or has no message for each. */
function withoutMessages(contender: Contender): Contender {
  return (description, workload) =>
    workload.readsMessages ? undefined : contender(description, workload);
}

export function oursBy(
  build: (description: never, options: SchemaOptions) => Schema<unknown>,
): Contender {
  return (description, { readsMessages, valid }): Check => {
    // Sury stops at the first fault, so ours does too.
    const maxIssues = valid || readsMessages ? undefined : 1;
    const { safeParse } = build(description, { maxIssues });
    return (input) => {
      const result = sink.result = safeParse(input);
      return result.success || !!readsMessages && read(result.issues);
    };
  };
}

export const Sury: Contender = withoutMessages(peer(surySchema, (schema) => {
  const parse = sury.parseAsResult(schema);
  return (input) => (sink.result = parse(input)).success;
}));

const STRIP = { mode: "strip" };

export const Valita: Contender = withoutMessages(peer(
  valitaSchema,
  (schema) => (input) => (sink.result = schema.try(input, STRIP)).ok,
));

export const Valibot: Contender = peer(
  valibotSchema,
  (schema, { readsMessages }) => (input) => {
    const result = sink.result = valibot.safeParse(schema, input);
    return result.success || !!readsMessages && read(result.issues);
  },
);

/** `prepare` is `zod.compile`, or leaves the schema as it is. */
export function zodBy(
  prepare: (schema: zod.ZodType) => zod.ZodType,
): Contender {
  return peer(zodSchema, (translated, { readsMessages }) => {
    const schema = prepare(translated);
    return (input) => {
      const result = sink.result = schema.safeParse(input);
      return result.success || !!readsMessages && read(result.error.issues);
    };
  });
}

const english = (await paseriModule("locales/index.ts"))?.en;

function paseriCheck(schema: Built, { readsMessages }: Workload): Check {
  return (input) => {
    const result = sink.result = schema.safeParse(input);
    return result.ok || !!readsMessages && read(result.messages(english));
  };
}

/** The modules that Paseri's compiler has written, by their workload's name. */
const compiled: Record<string, Built> = {};
for (const file of checkout ? generatedFiles() : []) {
  const name = /^paseri_(.*)\.ts$/.exec(file)?.[1];
  if (name) compiled[name] = (await generated(file)).Parser;
}

export const compiledPaseri: Contender = (_, workload) => {
  const parser = compiled[workload.like ?? workload.name];
  return parser && paseriCheck(parser, workload);
};

/** It takes the workloads that its compiler has been given. */
export const Paseri: Contender = (description, workload) =>
  compiledPaseri(description, workload) &&
  peer(paseriSchema, paseriCheck)(description, workload);
