import type {
  InstallationLite,
  Organization,
  User,
} from "@octokit/webhooks-types";
import type { Description, Fields } from "../../mod.ts";
import { count, flag, maybeText, text, textOrNull } from "./leaves.ts";

export const user: Fields<User> = {
  login: text,
  id: count,
  node_id: text,
  name: maybeText,
  email: { type: "string", optional: true, nullable: true },
  avatar_url: text,
  gravatar_id: text,
  url: text,
  html_url: text,
  followers_url: text,
  following_url: text,
  gists_url: text,
  starred_url: text,
  subscriptions_url: text,
  organizations_url: text,
  repos_url: text,
  events_url: text,
  received_events_url: text,
  type: { type: "literal", values: ["Bot", "User", "Organization"] },
  site_admin: flag,
};

export const organization: Description<Organization | undefined> = {
  type: "object",
  optional: true,
  fields: {
    login: text,
    id: count,
    node_id: text,
    url: text,
    html_url: maybeText,
    repos_url: text,
    events_url: text,
    hooks_url: text,
    issues_url: text,
    members_url: text,
    public_members_url: text,
    avatar_url: text,
    description: textOrNull,
  },
};

export const installation: Description<InstallationLite | undefined> = {
  type: "object",
  optional: true,
  fields: { id: count, node_id: text },
};
