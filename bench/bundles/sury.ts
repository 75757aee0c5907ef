import * as S from "sury";

export const check: (input: unknown) => boolean = S.isInput(S.schema({
  id: S.number,
  name: S.string,
  role: S.union(["admin", "user"]),
  email: S.nullable(S.string),
  tags: S.array(S.string),
}));
