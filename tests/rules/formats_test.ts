import { assertEquals } from "@std/assert";
import {
  date,
  dateTime,
  email,
  httpUrl,
  ipv4,
  ipv6,
  uri,
  uuid,
} from "../../src/rules/mod.ts";

const formats = { date, dateTime, email, httpUrl, ipv4, ipv6, uri, uuid };

const cases: Record<keyof typeof formats, [good: string[], bad: string[]]> = {
  date: [["2024-02-29", "2000-02-29", "0000-01-31"], [
    "2100-02-29",
    "2026-06-31",
    "2026-13-01",
    "2026-01-00",
    "2026-1-01",
  ]],
  dateTime: [
    [
      "2026-03-01T00:00:00Z",
      "2026-03-01t23:59:59.123456789z",
      "2016-12-31T18:59:60-05:00",
      "2017-01-01T05:29:60+05:30",
    ],
    [
      "2026-03-01T00:00:00",
      "2026-03-01 00:00:00Z",
      "2026-02-30T00:00:00Z",
      "2016-12-31T23:59:60+01:00",
      "2026-03-01T00:00:00.Z",
      "2026-03-01T00:00Z",
    ],
  ],
  email: [
    [
      "a@b",
      "first.last+tag@sub.example-1.com",
      '"a @\\"b"@example.com',
      '""@example.com',
      "a@[192.0.2.1]",
      "a@[IPv6:2001:db8::1]",
    ],
    [
      "a",
      "a@",
      "a..b@example.com",
      "a.@example.com",
      "a@-b.com",
      "a@b-.com",
      "a@b..com",
      "a@b.",
      '"a"b"@example.com',
      '"a\\"@example.com',
      '"@example.com',
      "é@example.com",
      "a@[::1]",
      "a@[300.0.0.1]",
    ],
  ],
  httpUrl: [
    ["http://example.com", "HTTPS://user:pw@[::1]:8080/a?b#c"],
    [
      "ftp://example.com",
      "javascript:alert(1)",
      "http:example.com",
      "http://",
      "http:///a",
      "http://:80",
      "http://user@",
      "http://a b",
    ],
  ],
  ipv4: [["192.0.2.1", "255.255.255.255"], [
    "192.0.2",
    "192.0.2.01",
    "192.0.2.1.",
    "192.0.2.260",
  ]],
  ipv6: [
    [
      "2001:db8::1",
      "1:2:3:4:5:6:7::",
      "::ffff:192.0.2.1",
      "1:2:3:4:5:6:192.0.2.1",
    ],
    [
      "1::2::3",
      ":::",
      "1:2:3:4:5:6:7::8",
      "12345::",
      "192.0.2.1",
      "192.0.2.1::",
      "",
    ],
  ],
  uri: [
    [
      "a:",
      "file:///etc",
      "mailto:a@example.com",
      "x://[v1.a]:1/?a/b?#c/?",
      "x:/%C3%A9",
    ],
    [
      "",
      "1a:b",
      "//example.com",
      "x:a#b#c",
      "x://a:b",
      "x://[::g]",
      "x://a@b@c",
      "x:[",
      "x:é",
      "x:%f",
    ],
  ],
  uuid: [[
    "00000000-0000-0000-0000-000000000000",
    "0192F3A4-5b6c-7d8e-9f00-112233445566",
  ], [
    "0192f3a45b6c7d8e9f00112233445566",
    "{00000000-0000-0000-0000-000000000000}",
  ]],
};

for (const [name, rule] of Object.entries(formats)) {
  const [good, bad] = cases[name as keyof typeof formats];

  Deno.test(`${name} follows its grammar`, () => {
    const all = [
      ...good,
      ...bad,
      ...good.flatMap((text) => [text + "\n", " " + text]),
    ];
    assertEquals(all.filter((text) => rule(text) === true), good);
  });

  // Nothing is timed: quadratic work on a megabyte would not end for minutes.
  Deno.test(`${name} refuses megabytes of nearly valid text`, () => {
    for (
      const start of [
        "",
        '"',
        "a@",
        "a@[",
        "a:",
        "http://",
        "http://[",
        "http://[v",
        "2026-03-01T00:00:00.",
      ]
    ) {
      for (
        const unit of ["a", "1", "a.", "a-", ":", "1:", "@", "/", "%41", "\\a"]
      ) {
        const text = start + unit.repeat(2 ** 20 / unit.length);
        assertEquals(
          [rule(text + "\0") === true, rule(text + "\0@a") === true],
          [false, false],
        );
      }
    }
  });
}
