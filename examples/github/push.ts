import type { Commit, Committer, PushEvent } from "@octokit/webhooks-types";
import type { Description, Fields } from "../../mod.ts";
import { installation, organization, user } from "./accounts.ts";
import { flag, maybeText, text, textOrNull, texts } from "./leaves.ts";
import { repository } from "./repository.ts";

const committer: Fields<Committer> = {
  name: text,
  email: textOrNull,
  date: maybeText,
  username: maybeText,
};

const commit: Fields<Commit> = {
  id: text,
  tree_id: text,
  distinct: flag,
  message: text,
  timestamp: text,
  url: text,
  author: committer,
  committer,
  added: texts,
  modified: texts,
  removed: texts,
};

export const push: Description<PushEvent> = {
  ref: text,
  before: text,
  after: text,
  created: flag,
  deleted: flag,
  forced: flag,
  base_ref: textOrNull,
  compare: text,
  commits: { type: "array", items: commit },
  head_commit: { type: "object", fields: commit, nullable: true },
  repository,
  pusher: committer,
  sender: user,
  installation,
  organization,
};
