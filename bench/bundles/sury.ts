import * as S from "sury";

export const check: (input: unknown) => boolean = S.isInput(S.schema({
  id: S.number,
  name: S.string,
  role: S.union(["admin", "user"]),
  email: S.nullable(S.string),
  tags: S.array(S.string),
  active: S.boolean,
  place: [S.number, S.number],
  login: S.union([{ kind: "key", id: S.number }, { kind: "password" }]),
}));
