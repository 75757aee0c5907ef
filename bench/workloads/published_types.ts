// The published types that the benches check, for `describe` and for typia.
export type { WebhookEvent } from "@octokit/webhooks-types";
export type { Program } from "estree";
export type { PullRequestEvent } from "./pull_request_event.ts";
