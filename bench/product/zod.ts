import * as z from "zod";

export function zodProduct(): z.ZodType {
  const picture = z.object({
    id: z.number(),
    taken: z.date(),
    caption: z.string().min(1).max(120),
    format: z.enum(["jpeg", "png", "webp"]),
    bytes: z.number().min(1),
    link: z.url(),
  });
  const review = z.object({
    id: z.number(),
    stars: z.number().min(1).max(5),
    headline: z.string().min(1).max(80),
    body: z.string().min(1).max(2000),
    pictures: z.array(picture),
  });
  return z.object({
    id: z.number(),
    listed: z.date(),
    name: z.string().min(1).max(80),
    maker: z.string().min(1).max(40),
    summary: z.string().min(1).max(600),
    price: z.number().min(0).max(50_000),
    rebate: z.number().min(1).max(90).nullable(),
    stock: z.number().min(0).max(999),
    labels: z.array(z.string().min(1).max(24)),
    pictures: z.array(picture),
    reviews: z.array(review),
  });
}
