// Some rules take a quick way for the usual spelling. It must never change a verdict.
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { isIPv6 } from "node:net";
import { fromJson, toBytes, toDate, toUrl } from "../../src/converters/mod.ts";
import { isAnyDate, isAnyDateTime } from "../../src/rules/dates.ts";
import { isAnyEmail } from "../../src/rules/email.ts";
import * as rules from "../../src/rules/mod.ts";
import { isAnyMultiple } from "../../src/rules/numbers.ts";
import { isAnyPublicEmail } from "../../src/rules/public_email.ts";
import { parseAnyUrl } from "../../src/rules/url.ts";
import { isAnyUri } from "../../src/rules/uri.ts";
import { RUNS } from "./inputs.ts";

const MANY = { ...RUNS, numRuns: 5000 };

/** A text, perhaps with a character or two put in, changed or taken out. */
const nearly = (texts: fc.Arbitrary<string>) =>
  fc.tuple(
    texts,
    fc.array(
      fc.tuple(
        fc.nat(),
        fc.nat(1),
        fc.constantFrom("", ...".-_+@%#:/?[ \n0369tZé"),
      ),
      { maxLength: 2 },
    ),
  )
    .map(([text, changes]) =>
      changes.reduce(
        (text, [at, length, put]) =>
          text.slice(0, at % text.length) + put +
          text.slice(at % text.length + length),
        text,
      )
    );

const two = (max: number) => fc.nat(max).map((n) => `${n}`.padStart(2, "0"));
const day = fc.tuple(
  fc.constantFrom(
    "0000",
    "0099",
    "1900",
    "1969",
    "2000",
    "2027",
    "2028",
    "9999",
  ),
  two(13),
  fc.oneof(two(32), fc.constantFrom("29", "30", "31")),
)
  .map((parts) => parts.join("-"));
const moment = fc.tuple(
  day,
  two(24),
  two(60),
  two(60),
  fc.constantFrom("", ".5", ".25", ".123", ".999999"),
  fc.constantFrom("Z", "z", "+00:00", "-08:30", "+23:59"),
)
  .map(([day, hour, minute, second, fraction, offset]) =>
    `${day}T${hour}:${minute}:${second}${fraction}${offset}`
  );

const link = fc.tuple(
  fc.constantFrom("https://", "http://", "ws://", "x:", " HTTP:"),
  fc.array(
    fc.constantFrom(
      "a",
      "b-",
      "-c",
      "9",
      "0x1",
      "256",
      "xn--a",
      "xn--bcher-kva",
      "é",
    ),
    { minLength: 1, maxLength: 3 },
  ),
  fc.constantFrom("", ":80", ":9999", ":65536"),
  fc.constantFrom("", "/a b", "?%", "#\\", "@a"),
).map(([scheme, labels, port, path]) =>
  scheme + labels.join(".") + port + path
);

const groups = fc.array(fc.constantFrom("0", "aB", "ffff"), { maxLength: 5 })
  .map((list) => list.join(":"));
const ipv6 = fc.tuple(
  groups,
  fc.constantFrom("::", "::", ":"),
  groups,
  fc.constantFrom("", "", "1.2.3.4", ":1.2.3.4"),
).map((parts) => parts.join(""));

const formats = [
  [
    "email",
    rules.email,
    isAnyEmail,
    fc.constantFrom("a.b+c@d-e.org", "a@b", "A_1@x.y.Z"),
  ],
  [
    "uri",
    rules.uri,
    isAnyUri,
    fc.constantFrom("https://a.org:80/b%20c?d=e#f", "ws://a_b", "http://a?%41"),
  ],
  [
    "publicEmail",
    rules.publicEmail,
    isAnyPublicEmail,
    fc.constantFrom(
      "a.b+c@d-e.org",
      "a@b.c",
      "A_1@x.9.Z",
      `${"a".repeat(57)}@b.org`,
      `a@${"b".repeat(63)}.c`,
    ),
  ],
  ["url", rules.url, (text: string) => !!parseAnyUrl(text), link],
  [
    "webUrl",
    rules.webUrl,
    (text: string) => /^https?:$/.test(parseAnyUrl(text)?.protocol ?? ""),
    link,
  ],
  [
    "ipv6",
    rules.ipv6,
    (text: string) => !text.includes("%") && isIPv6(text),
    ipv6,
  ],
  ["date", rules.date, isAnyDate, day],
  ["dateTime", rules.dateTime, isAnyDateTime, moment],
] as const;

for (const [name, rule, exact, texts] of formats) {
  Deno.test(`${name} agrees with its exact check`, async () => {
    let passed = 0;
    await fc.assert(
      fc.property(nearly(texts), (text) => {
        assertEquals(rule(text) === true, exact(text));
        if (exact(text)) passed++;
      }),
      MANY,
    );
    assert(
      passed > MANY.numRuns / 10 && passed < MANY.numRuns * 0.9,
      `${passed} passed`,
    );
  });
}

Deno.test("multipleOf agrees with its exact check", async () => {
  const decimal = (digits: fc.Arbitrary<number>) =>
    fc.tuple(digits, fc.integer({ min: -24, max: 18 })).map((
      [digits, exponent],
    ) => Number(`${digits}e${exponent}`));
  const step = fc.oneof(
    fc.constantFrom(0.01, 0.1, 0.25, 1, 3),
    decimal(fc.integer({ min: 1, max: 999 })),
  );
  const near = (step: number) => fc.maxSafeInteger().map((n) => n * step);
  const pair = step.chain((step) =>
    fc.tuple(
      fc.constant(step),
      fc.oneof(
        fc.double(),
        near(step),
        decimal(fc.integer()),
        decimal(fc.maxSafeInteger()),
        fc.integer().map((n) => n / 100),
      ),
    )
  );
  await fc.assert(
    fc.property(pair, ([step, value]) => {
      assertEquals(
        rules.multipleOf(step)(value) === true,
        isAnyMultiple(value, step),
      );
    }),
    MANY,
  );
});

Deno.test("toDate gives the time that the platform reads", async () => {
  await fc.assert(
    fc.property(nearly(fc.oneof(day, moment)), (text) => {
      const time = isAnyDate(text) || isAnyDateTime(text)
        ? Date.parse(text.toUpperCase())
        : NaN;
      assertEquals(toDate(text), Number.isNaN(time) ? text : new Date(time));
    }),
    MANY,
  );
});

/** What `read` gives, or the text where it throws. */
function orText(text: string, read: (text: string) => unknown) {
  try {
    return read(text);
  } catch {
    return text;
  }
}

Deno.test("toUrl, fromJson and toBytes give what the platform reads", async () => {
  const json = fc.json({ maxDepth: 1 }).map((text) =>
    ` ${text}`.slice(text.length % 2)
  );
  await fc.assert(
    fc.property(
      nearly(link),
      nearly(json),
      fc.base64String(),
      (href, text, base64) => {
        assertEquals(
          `${toUrl(href)}`,
          `${orText(href, (href) => new URL(href))}`,
        );
        assertEquals(fromJson(text), orText(text, JSON.parse));
        assertEquals(
          toBytes(base64),
          Uint8Array.from(atob(base64), (one) => one.charCodeAt(0)),
        );
      },
    ),
    MANY,
  );
});
