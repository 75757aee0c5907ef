import type {
  InstallationLite,
  Label,
  Milestone,
  Organization,
  PullRequest,
  Repository,
  Team,
  User,
} from "@octokit/webhooks-types";
import {
  installation,
  organization,
  user,
} from "../../examples/github/accounts.ts";
import { count, flag, text, textOrNull } from "../../examples/github/leaves.ts";
import { repository } from "../../examples/github/repository.ts";
import type { Description, Fields } from "../../mod.ts";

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

const userOrNull: Description<User | null> = {
  type: "object",
  fields: user,
  nullable: true,
};
const link = { href: text };

const parentTeam: Fields<Omit<Team, "parent">> = {
  name: text,
  id: count,
  node_id: text,
  slug: text,
  description: textOrNull,
  privacy: { type: "literal", values: ["open", "closed", "secret"] },
  url: text,
  html_url: text,
  members_url: text,
  repositories_url: text,
  permission: text,
  notification_setting: {
    type: "literal",
    values: ["notifications_enabled", "notifications_disabled"],
    optional: true,
  },
};

const team: Fields<Team> = {
  ...parentTeam,
  parent: {
    type: "object",
    fields: parentTeam,
    optional: true,
    nullable: true,
  },
};

const label: Fields<Label> = {
  id: count,
  node_id: text,
  url: text,
  name: text,
  description: textOrNull,
  color: text,
  default: flag,
};

const milestone: Fields<Milestone> = {
  url: text,
  html_url: text,
  labels_url: text,
  id: count,
  node_id: text,
  number: count,
  title: text,
  description: textOrNull,
  creator: user,
  open_issues: count,
  closed_issues: count,
  state: { type: "literal", values: ["open", "closed"] },
  created_at: text,
  updated_at: text,
  due_on: textOrNull,
  closed_at: textOrNull,
};

const pullRequest: Fields<PullRequest> = {
  url: text,
  id: count,
  node_id: text,
  html_url: text,
  diff_url: text,
  patch_url: text,
  issue_url: text,
  number: count,
  state: { type: "literal", values: ["open", "closed"] },
  locked: flag,
  title: text,
  user,
  body: textOrNull,
  created_at: text,
  updated_at: text,
  closed_at: textOrNull,
  merged_at: textOrNull,
  merge_commit_sha: textOrNull,
  assignee: userOrNull,
  assignees: { type: "array", items: user },
  requested_reviewers: {
    type: "array",
    items: { type: "union", of: [user, team] },
  },
  requested_teams: { type: "array", items: team },
  labels: { type: "array", items: label },
  milestone: { type: "object", fields: milestone, nullable: true },
  commits_url: text,
  review_comments_url: text,
  review_comment_url: text,
  comments_url: text,
  statuses_url: text,
  head: {
    label: text,
    ref: text,
    sha: text,
    user,
    repo: { type: "object", fields: repository, nullable: true },
  },
  base: { label: text, ref: text, sha: text, user, repo: repository },
  _links: {
    self: link,
    html: link,
    issue: link,
    comments: link,
    review_comments: link,
    review_comment: link,
    commits: link,
    statuses: link,
  },
  author_association: {
    type: "literal",
    values: [
      "COLLABORATOR",
      "CONTRIBUTOR",
      "FIRST_TIMER",
      "FIRST_TIME_CONTRIBUTOR",
      "MANNEQUIN",
      "MEMBER",
      "NONE",
      "OWNER",
    ],
  },
  auto_merge: {
    type: "object",
    nullable: true,
    fields: {
      enabled_by: userOrNull,
      merge_method: { type: "literal", values: ["merge", "squash", "rebase"] },
      commit_title: textOrNull,
      commit_message: textOrNull,
    },
  },
  active_lock_reason: {
    type: "literal",
    values: ["resolved", "off-topic", "too heated", "spam"],
    nullable: true,
  },
  draft: flag,
  merged: { type: "boolean", nullable: true },
  mergeable: { type: "boolean", nullable: true },
  rebaseable: { type: "boolean", nullable: true },
  mergeable_state: text,
  merged_by: userOrNull,
  comments: count,
  review_comments: count,
  maintainer_can_modify: flag,
  commits: count,
  additions: count,
  deletions: count,
  changed_files: count,
};

export const pullRequestEvent: Description<PullRequestEvent> = {
  action: text,
  number: count,
  pull_request: pullRequest,
  repository,
  installation,
  organization,
  sender: user,
};
