// A variant whose tags are not all fixed strings is a union. This makes it report as a
// variant does: within the member that the tag selects, or else with one issue at the tag.
import { either } from "../issues/words.ts";
import { type Failure, isFailure } from "../runtime/failure.ts";
import { wrongTag } from "../runtime/faults.ts";
import type { Expected } from "../types/expected.ts";
import type { Attempt, Strategy } from "../types/parser.ts";

/** What a member asks for at `key`, if it has refused the value there. */
function refusedTag({ result }: Attempt, key: string): Expected | undefined {
  if (!isFailure(result)) return undefined;
  return (result.explain?.() ?? result).parts?.find((part) =>
    part.key === key && !part.failure.fault?.message
  )?.expected;
}

function noSuchTag(value: unknown, key: string, tags: Expected[]): Failure {
  return wrongTag(value, key, {
    text: either(tags.flatMap(({ text }) => text.split(" or "))),
    message: tags.find(({ message }) => message)?.message,
    code: "invalid_tag",
    facts: {
      expected: ["literal"],
      values: [...new Set(tags.flatMap(({ facts }) => facts?.values ?? []))],
    },
  });
}

/** The strategy of a union whose members all have a tag at `key`. */
export function byTag(key: string): Strategy {
  return {
    key,
    select(value, attempts): Attempt[] {
      const selected = attempts.filter((one) => !refusedTag(one, key));
      if (selected.length) return selected;
      const tags = attempts.map((one) => refusedTag(one, key)!);
      return [{ result: noSuchTag(value, key, tags), score: 0 }];
    },
  };
}
