// States what each kind of node means, as plainly as possible. It gives a verdict and the
// data, and no issues. The three engines are compared with it.
import {
  ALONE,
  type Beside,
  besideOf,
  hasBadUndefined,
  is,
  isContainer,
  isOpen,
  leftTo,
  requiresValue,
} from "./guard.ts";
import {
  addKeys,
  collected,
  Conflict,
  fail,
  final,
  joined,
  pass,
  type Result,
  unite,
} from "./results.ts";
import {
  allowsEmpty,
  decidersOf,
  fills,
  fillsWithin,
  gives,
  innerOf,
  isAnything,
  isLeafValue,
  isPlain,
  itemsOf,
  type Loose,
  reach,
  reaches,
  type Spec,
  takes,
} from "./spec.ts";

export interface Place {
  unknownKeys: string;
  /** The way from the root. A step gets it as its second argument. */
  path: string;
  beside: Beside;
}

/** What a step returns to refuse a value. */
export const REFUSED = Symbol("refused");

const below = (at: Place, key: unknown): Place => ({
  ...at,
  path: `${at.path}/${key}`,
  beside: ALONE,
});

let count = 0;

/** The place of a value that a conversion has made, which is a new one each time. */
const anew = (at: Place): Place => ({ ...at, path: `${at.path}#${count++}` });

const takesPromise = (spec: Spec): boolean =>
  spec.kind === "unknown" || decidersOf(spec).some(takesPromise);

/** Whether the data may lack a key that has this spec. */
const mayBeLeftOut = (spec: Spec): boolean =>
  gives(spec, "optional") ||
  spec.kind !== "unknown" && innerOf(spec, "output").every(mayBeLeftOut);

/**
 * A record with its keys converted, and the keys that fail. A key that would take the place
 * of another stays as it is.
 */
function parseKeys(spec: Spec, sent: Loose, at: Place): [Loose, string[]] {
  const named = [...Object.keys(spec.fields), ...leftTo(at.beside, spec)];
  const taken = new Set([...Object.keys(sent), ...named]);
  const [record, failed]: Loose = [{}, []];
  for (const key of Object.keys(sent)) {
    const { ok, data, value } = named.includes(key)
      ? pass(key)
      : parse(spec.keys, key, below(at, `key ${key}`));
    const made = ok ? data : value;
    const name = taken.has(made) ? key : made;
    if (!(name === made ? ok : is(spec.keys, key))) failed.push(name);
    taken.add(name);
    record[name] = sent[key];
  }
  const isSame = Object.keys(record).every((key) => key in sent);
  return [isSame ? sent : record, failed];
}

function parseObject(spec: Spec, value: Loose, at: Place): Result {
  if (!isContainer(spec, value, at.beside)) return fail(value);
  const left = leftTo(at.beside, spec);
  const [sent, badKeys] = spec.keys ? parseKeys(spec, value, at) : [value, []];
  if (sent !== value) at = anew(at);
  let ok = true;
  const parts: Record<string, Result> = {};
  const filled: string[] = [];
  for (const [key, field] of Object.entries(spec.fields)) {
    if (!(key in sent) && !fills(field)) {
      ok &&= takes(field, "optional");
      continue;
    }
    const part = parse(field, sent[key], below(at, key));
    const isKept = part.data !== undefined ||
      key in sent && sent[key] === undefined;
    ok &&= part.ok && (isKept || mayBeLeftOut(field));
    if (isKept) parts[key] = part;
    if (sent[key] === undefined && part.data !== undefined) filled.push(key);
  }
  const strips = !spec.rest && !spec.exact && at.unknownKeys === "strip";
  for (const [key, given] of Object.entries(sent)) {
    if (key in spec.fields) continue;
    if (left.includes(key) || !spec.rest && at.beside.all) {
      // The other side gives this key's value. As at a field, `undefined` may stay.
      if (given === undefined && !strips) parts[key] = pass(given);
    } else if (spec.rest) {
      const part = parse(spec.rest, given, below(at, key));
      const made = part.ok ? part.data : part.value;
      // A value that conversion has made `undefined` is left out, with its key.
      if (made === undefined && given !== undefined) continue;
      ok &&= part.ok && !badKeys.includes(key);
      parts[key] = part;
      if (given === undefined && made !== undefined) filled.push(key);
    } else if (spec.exact || at.unknownKeys === "reject") ok = false;
    else if (at.unknownKeys === "keep") parts[key] = pass(given);
  }
  const names = strips ? Object.keys(spec.fields) : undefined;
  const result = joined({ sent, parts, names, filled });
  return ok && !hasBadUndefined(spec, result.data) ? result : fail(value);
}

function parseList(spec: Spec, sent: Loose, at: Place): Result {
  if (!Array.isArray(sent)) return fail(sent);
  let { length } = sent;
  while (!spec.last && spec.items[length] && fills(spec.items[length])) {
    length++;
  }
  const parts = itemsOf(spec, length)
    ?.map((item, i) => parse(item, sent[i], below(at, i)));
  const filled = Object.keys(parts ?? []).slice(sent.length);
  const ok = parts?.every(({ ok, data }, i) =>
    ok && (i < sent.length || data !== undefined)
  );
  return ok
    ? joined({ sent, parts: { ...parts as Loose }, filled })
    : fail(sent);
}

const listOf = (sent: unknown[], parts: Result[]) =>
  joined({ sent, parts: { ...parts as Loose }, filled: [] });

function parseSet(spec: Spec, sent: Loose, at: Place): Result {
  const isTaken = sent instanceof Set || spec.json && Array.isArray(sent);
  if (!isTaken) return fail(sent);
  const items = [...sent].map((one, i) =>
    parse(spec.values, one, below(at, i))
  );
  return items.every(({ ok }) => ok)
    ? collected(Set, listOf([...sent], items))
    : fail(sent);
}

function parseMap(spec: Spec, sent: Loose, at: Place): Result {
  const isJson = spec.json && (isPlain(sent) || Array.isArray(sent));
  if (!isJson && !(sent instanceof Map)) return fail(sent);
  const entries = isPlain(sent) ? Object.entries(sent) : [...sent];
  const keys = new Set();
  const parts = [];
  let ok = true;
  for (const [i, entry] of entries.entries()) {
    if (!Array.isArray(entry) || entry.length !== 2) {
      ok = false;
      continue;
    }
    const key = parse(spec.keys, entry[0], below(at, `key ${i}`));
    const item = parse(spec.values, entry[1], below(at, entry[0]));
    ok &&= key.ok && item.ok && !keys.has(key.data);
    keys.add(key.data);
    parts.push(key, item);
  }
  return ok ? collected(Map, listOf(entries.flat(), parts)) : fail(sent);
}

const isBare = (spec: Spec) =>
  !spec.rules?.length && !spec.converters?.length && spec.default === undefined;

/** A union within a union is the same as its members, unless it adds something of its own. */
const membersOf = (spec: Spec): Spec[] =>
  innerOf(spec, "input").flatMap((member) =>
    ["union", "lazy"].includes(member.kind) && isBare(member) &&
      !member.optional && !member.nullable
      ? membersOf(member)
      : [member]
  );

const isStep = (spec: Spec): boolean =>
  spec.kind === "lazy"
    ? isStep(spec.get())
    : spec.kind === "check"
    ? isStep(spec.of)
    : ["transform", "fallback", "sides"].includes(spec.kind);

function parseUnion(spec: Spec, value: unknown, at: Place): Result {
  const members = [...new Set(membersOf(spec))];
  if (members.length === 1) return parse(members[0], value, at);
  let result = fail(value);
  for (const member of members) {
    if (result.ok && isStep(member)) continue;
    const next = parse(member, value, at);
    if (next.ok) result = result.ok ? addKeys(result, next) : next;
  }
  return result;
}

function parseTransform(spec: Spec, value: unknown, at: Place): Result {
  const from = parse(spec.from, value, at);
  if (!from.ok) return from;
  const made = spec.step(from.data, at.path);
  if (made === REFUSED) return fail(value);
  if (!spec.to) return final(made, value);
  if (made instanceof Promise && !takesPromise(spec.to)) return fail(value);
  const to = parse(spec.to, made, { ...at, path: `${at.path}>` });
  return to.ok ? final(to.data, value) : fail(value);
}

/** Both sides get the value as it came, and the data has to be of both their types. */
function parseSides(spec: Spec, value: unknown, at: Place): Result {
  const { of } = spec;
  const results = of.map((side: Spec, i: number) =>
    parse(side, value, { ...at, beside: besideOf(of[1 - i], at.beside) })
  );
  if (!results.every(({ ok }: Result) => ok)) return fail(value);
  const [a, b] = results.map(({ data }: Result) => data);
  try {
    const data = isAnything(of[0]) ? b : isAnything(of[1]) ? a : unite(a, b);
    if (data === undefined && requiresValue(spec)) return fail(value);
    const passes = (i: number, data: unknown) =>
      is(
        of[i],
        data,
        { unknownKeys: of.some(isOpen) ? "ignore" : at.unknownKeys },
        besideOf(of[1 - i], at.beside),
      );
    const isSpoilt = [a, b].some((own, i) =>
      passes(i, own) && !passes(i, data)
    );
    return isSpoilt ? fail(value) : final(data, value);
  } catch (error) {
    if (error instanceof Conflict) return fail(value);
    throw error;
  }
}

function parseKind(spec: Spec, value: unknown, at: Place): Result {
  switch (spec.kind) {
    case "object":
      return parseObject(spec, value, at);
    case "list":
      return parseList(spec, value, at);
    case "set":
      return parseSet(spec, value, at);
    case "map":
      return parseMap(spec, value, at);
    case "union":
    case "lazy":
      return parseUnion(spec, value, at);
    case "transform":
      return parseTransform(spec, value, at);
    case "fallback": {
      const result = parse(spec.of, value, at);
      if (result.ok) return result;
      return spec.value === undefined
        ? parse(spec.of, undefined, at)
        : final(structuredClone(spec.value), value);
    }
    case "check": {
      const result = parse(spec.of, value, at);
      return !result.ok || spec.predicate(result.data) ? result : fail(value);
    }
    case "sides":
      return parseSides(spec, value, at);
    default:
      return isLeafValue(spec, value) ? pass(value) : fail(value);
  }
}

export function parse(spec: Spec, value: unknown, at: Place): Result {
  const sent = value;
  for (const convert of spec.converters ?? []) {
    if (value !== undefined) value = convert(value);
    if (value instanceof Promise && !takesPromise(spec)) {
      if (value !== sent) return fail(value);
      break;
    }
  }
  if (value === undefined) value = structuredClone(spec.default);
  if (value !== sent) at = anew(at);

  // Conversions within a spec come before its flags. A fallback comes after them.
  if (value === undefined && takes(spec, "optional") && !fillsWithin(spec)) {
    return pass(value);
  }
  const isWrapper = reach(spec, "input").length > 1;
  const flagWins = !isWrapper || reaches(spec, "input", "fallback");
  if (value === null && spec.nullable && flagWins) return pass(value);

  const result = parseKind(spec, value, at);
  if (!result.ok) {
    return allowsEmpty(spec, result.value, takes) ? pass(result.value) : result;
  }
  const passesRules = allowsEmpty(spec, result.data, gives) ||
    (spec.rules ?? []).every((rule: Loose) => rule(result.data) === true);
  return passesRules ? result : fail(result.data);
}
