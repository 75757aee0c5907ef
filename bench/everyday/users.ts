import * as z from "zod";

const user = z.object({
  id: z.uuid(),
  name: z.string().min(1),
  joined: z.iso.datetime({ offset: true }).pipe(z.coerce.date()),
});
export type User = z.infer<typeof user>;

const page = <T extends z.ZodType>(item: T) =>
  z.object({ items: z.array(item), next: z.string().nullable() });

export const newUser = user.omit({ id: true });
export const userPatch = newUser.partial();
export const userPage = page(user);
