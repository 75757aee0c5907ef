import type {
  InstallationLite,
  Organization,
  PullRequest,
  Repository,
  User,
} from "@octokit/webhooks-types";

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
