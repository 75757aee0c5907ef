// Each ready-made rule and converter by itself, on a value that passes and on one that fails.
import * as t from "../src/builders/mod.ts";
import { date } from "../src/rules/mod.ts";
import { sink } from "./suite.ts";
import { time } from "./timing.ts";

const MOMENT = "2027-02-28T09:30:00Z";
const LINK = "https://cdn.example.com/tea.png?width=640";
const file = (type: string, size: number) => ({ type, size });

// deno-fmt-ignore
const CASES: Record<string, [run: (value: never) => unknown, good: unknown, bad: unknown]> = {
  minLength: [t.minLength(8), "a password", "short"],
  maxLength: [t.maxLength(8), "short", "far too long for this"],
  min: [t.min(1), 2, 0],
  integer: [t.integer, 2, 0.5],
  multipleOf: [t.multipleOf(0.01), 19.99, 19.995],
  unique: [t.unique(), ["a", "b", "c"], ["a", "b", "a"]],
  pattern: [t.pattern(/^[a-z]+$/), "green", "Green"],
  startsWith: [t.startsWith("sku-"), "sku-7", "7"],
  template: [t.template("sku-", Number), "sku-7", "sku-x"],
  email: [t.email, "ada@example.com", "ada@example..com"],
  publicEmail: [t.publicEmail, "ada@example.com", "ada@example"],
  url: [t.url, LINK, "https://"],
  webUrl: [t.webUrl, LINK, "example.com"],
  uri: [t.uri, LINK, "https://a b"],
  httpUrl: [t.httpUrl, LINK, "example.com"],
  uuid: [t.uuid, "123e4567-e89b-12d3-a456-426614174000", "123e4567"],
  ulid: [t.ulid, "01ARZ3NDEKTSV4RRFFQ69G5FAV", "01ARZ3"],
  date: [date, "2027-02-28", "2027-02-30"],
  dateTime: [t.dateTime, MOMENT, "2027-02-28 09:30"],
  time: [t.time, "09:30", "9:30"],
  localDateTime: [t.localDateTime, "2027-02-28T09:30", "2027-02-30T09:30"],
  duration: [t.duration, "P1DT2H", "1 day"],
  validDate: [t.validDate, new Date(0), new Date(NaN)],
  ipv4: [t.ipv4, "192.0.2.1", "192.0.2.256"],
  ipv6: [t.ipv6, "2001:db8::8a2e:370:7334", "2001:db8:::1"],
  hostname: [t.hostname, "cdn.example.com", "cdn_.example.com"],
  base64: [t.base64, "Z3JlZW4gdGVh", "green tea"],
  mediaType: [t.mediaType("image/*"), file("image/png", 1), file("text/csv", 1)],
  maxSize: [t.maxSize(9), file("", 1), file("", 10)],
  toNumber: [t.toNumber, "19.99", "many"],
  toBigInt: [t.toBigInt, "12", "many"],
  toBoolean: [t.toBoolean, "false", "maybe"],
  toDate: [t.toDate, MOMENT, "tomorrow morning"],
  toUrl: [t.toUrl, LINK, "example.com"],
  toBytes: [t.toBytes, "Z3JlZW4gdGVh", "green tea"],
  toTemporal: [t.toTemporal(Temporal.Instant), MOMENT, "today"],
  toSet: [t.toSet, ["a", "b"], "a"],
  toMap: [t.toMap, { a: 1, b: 2 }, "a"],
  fromJson: [t.fromJson, '{"a":1}', "green tea"],
  splitAt: [t.splitAt(","), "a,b,c", 1],
  trim: [t.trim, " tea ", 1],
  toLowerCase: [t.toLowerCase, "Tea", 1],
  toLineFeeds: [t.toLineFeeds, "a\r\nb", 1],
};

const CALLS = 1000;

for (const [name, [run, good, bad]] of Object.entries(CASES)) {
  await time(
    name,
    Object.entries({ passing: good, failing: bad }).map(([name, value]) => ({
      name,
      inputs: CALLS,
      run(): void {
        for (let i = 0; i < CALLS; i++) sink.result = run(value as never);
      },
    })),
  );
}
