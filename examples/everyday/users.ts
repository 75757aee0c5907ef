import * as t from "@scope/tiny-validator/nodes";

const user = t.object({
  id: t.string(t.uuid),
  name: t.string(t.minLength(1)),
  joined: t.convert(t.date(), t.toDate),
});
export type User = t.Infer<typeof user>;

const page = <T>(item: t.Description<T>) =>
  t.object({ items: t.array(item), next: t.nullable(t.string()) });

const create = t.omit(user, "id");
export const newUser = t.schema(create);
export const userPatch = t.schema(t.partial(create));
export const userPage = t.schema(page(user));
