// The published types that `prepare.ts` describes.
import type {
  InstallationLite,
  Organization,
  PullRequest,
  Repository,
  User,
} from "@octokit/webhooks-types";

export type { WebhookEvent } from "@octokit/webhooks-types";
export type { Program } from "estree";

/** What the `pull_request` events of all actions have in common. */
export interface PullRequestEvent {
  action: string;
  number: number;
  pull_request: PullRequest;
  repository: Repository;
  installation?: InstallationLite;
  organization?: Organization;
  sender: User;
}
