import * as t from "../../src/builders/mod.ts";
import { type Random, times } from "./random.ts";

/** A shop's product: three levels of objects and lists, with a `Date` and a URL in each picture. */
export function describeProduct(): t.AnyDescription {
  const picture = t.object({
    id: t.number(),
    taken: t.date(),
    caption: t.string(t.minLength(1), t.maxLength(120)),
    format: t.literal("jpeg", "png", "webp"),
    bytes: t.number(t.min(1)),
    link: t.string(t.url),
  });
  const review = t.object({
    id: t.number(),
    stars: t.number(t.min(1), t.max(5)),
    headline: t.string(t.minLength(1), t.maxLength(80)),
    body: t.string(t.minLength(1), t.maxLength(2000)),
    pictures: t.array(picture),
  });
  return t.object({
    id: t.number(),
    listed: t.date(),
    name: t.string(t.minLength(1), t.maxLength(80)),
    maker: t.string(t.minLength(1), t.maxLength(40)),
    summary: t.string(t.minLength(1), t.maxLength(600)),
    price: t.number(t.min(0), t.max(50_000)),
    rebate: t.nullable(t.number(t.min(1), t.max(90))),
    stock: t.number(t.min(0), t.max(999)),
    labels: t.array(t.string(t.minLength(1), t.maxLength(24))),
    pictures: t.array(picture),
    reviews: t.array(review),
  });
}

/** JSON has no dates, so each is a number under one of these keys. */
export function reviveDates(key: string, value: unknown): unknown {
  const isDate = (key === "taken" || key === "listed") &&
    typeof value === "number";
  return isDate ? new Date(value) : value;
}

export function makeProduct(random: Random) {
  const words = (count: number): string =>
    times(count, () => random.word()).join(" ");
  const picture = () => ({
    id: random.below(1e6),
    taken: random.below(2e12),
    caption: words(3),
    format: random.pick(["jpeg", "png", "webp"]),
    bytes: 1 + random.below(1e6),
    link: `https://${
      random.pick(["cdn", "img-2.eu"])
    }.example.com/${random.word()}${
      random.pick([".jpg", "?width=640", "/a%20b.png"])
    }`,
  });
  return {
    id: random.below(1e6),
    listed: random.below(2e12),
    name: words(2),
    maker: words(1),
    summary: words(20),
    price: random.below(1e5) / 100,
    rebate: random.pick([null, 15]),
    stock: random.below(1000),
    labels: times(4, () => random.word()),
    pictures: times(3, picture),
    reviews: times(2, (i) => ({
      id: random.below(1e6),
      stars: 1 + random.below(5),
      headline: words(3),
      body: words(30),
      pictures: times(1 + i, picture),
    })),
  };
}

/** A product with 15 faults: wrong types, missing keys and failed rules, at every level. */
export function makeFaultyProduct(random: Random): unknown {
  const product = makeProduct(random);
  const { pictures, reviews } = product;
  const faults: [object, object][] = [
    [product, { name: "", price: "12", stock: 1000, maker: undefined }],
    [product.labels, { 1: null, 3: "" }],
    [pictures[0], { format: "gif", link: "/a.png" }],
    [pictures[2], { taken: "today", link: "https://" }],
    [reviews[0], { stars: 0, headline: undefined }],
    [reviews[1], { body: "" }],
    [reviews[1].pictures[1], { bytes: 0, link: "example.com/a.png" }],
  ];
  for (const [part, fault] of faults) Object.assign(part, fault);
  return product;
}
