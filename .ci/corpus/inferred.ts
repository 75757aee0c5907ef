// The compiler has to read each type back from its description, however large.
import { compile } from "@scope/tiny-validator";
import type { WebhookEvent } from "@octokit/webhooks-types";
import { webhookEventDescription } from "./github_description.ts";
import type { PackageJson } from "type-fest";
import { packageJsonDescription } from "./package_json_description.ts";
import { eventDescription } from "./stripe_description.ts";

export const webhook: WebhookEvent = compile(webhookEventDescription).parse({});
export const manifest: PackageJson = compile(packageJsonDescription).parse({});
export const created: number = compile(eventDescription).parse({}).created;
