export type { WebhookEvent } from "@octokit/webhooks-types";
