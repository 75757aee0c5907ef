import * as S from "sury";

export const parse: (input: unknown) => unknown = S.parseAsResult(S.schema({
  email: S.email,
  password: S.minLength(S.string, 8),
}));
