import * as v from "valibot";

export function valibotProduct(): v.GenericSchema {
  const picture = v.object({
    id: v.number(),
    taken: v.date(),
    caption: v.pipe(v.string(), v.minLength(1), v.maxLength(120)),
    format: v.picklist(["jpeg", "png", "webp"]),
    bytes: v.pipe(v.number(), v.minValue(1)),
    link: v.pipe(v.string(), v.url()),
  });
  const review = v.object({
    id: v.number(),
    stars: v.pipe(v.number(), v.minValue(1), v.maxValue(5)),
    headline: v.pipe(v.string(), v.minLength(1), v.maxLength(80)),
    body: v.pipe(v.string(), v.minLength(1), v.maxLength(2000)),
    pictures: v.array(picture),
  });
  return v.object({
    id: v.number(),
    listed: v.date(),
    name: v.pipe(v.string(), v.minLength(1), v.maxLength(80)),
    maker: v.pipe(v.string(), v.minLength(1), v.maxLength(40)),
    summary: v.pipe(v.string(), v.minLength(1), v.maxLength(600)),
    price: v.pipe(v.number(), v.minValue(0), v.maxValue(50_000)),
    rebate: v.nullable(v.pipe(v.number(), v.minValue(1), v.maxValue(90))),
    stock: v.pipe(v.number(), v.minValue(0), v.maxValue(999)),
    labels: v.array(v.pipe(v.string(), v.minLength(1), v.maxLength(24))),
    pictures: v.array(picture),
    reviews: v.array(review),
  });
}
