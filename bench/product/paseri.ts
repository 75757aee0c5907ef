import type { Built } from "../peers/translate.ts";

/** `p` is Paseri's entry point. Its objects refuse unknown keys, which is the cheapest to build. */
export function paseriProduct(p: Built): Built {
  const picture = p.object({
    id: p.number(),
    taken: p.date(),
    caption: p.string().min(1).max(120),
    format: p.enum("jpeg", "png", "webp"),
    bytes: p.number().gte(1),
    link: p.string().url(),
  });
  const review = p.object({
    id: p.number(),
    stars: p.number().gte(1).lte(5),
    headline: p.string().min(1).max(80),
    body: p.string().min(1).max(2000),
    pictures: p.array(picture),
  });
  return p.object({
    id: p.number(),
    listed: p.date(),
    name: p.string().min(1).max(80),
    maker: p.string().min(1).max(40),
    summary: p.string().min(1).max(600),
    price: p.number().gte(0).lte(50_000),
    rebate: p.number().gte(1).lte(90).nullable(),
    stock: p.number().gte(0).lte(999),
    labels: p.array(p.string().min(1).max(24)),
    pictures: p.array(picture),
    reviews: p.array(review),
  });
}
