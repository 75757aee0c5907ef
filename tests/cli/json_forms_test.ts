import { assertEquals } from "@std/assert";
import { testProject } from "../support/project.ts";

const TYPES = `export interface Visit {
  at: Temporal.Instant;
  day?: Temporal.PlainDate | null;
  photo: Uint8Array;
  /** @maxItems 1 */
  rooms: Set<number>;
  prices: Map<string, bigint>;
  guests: {
    /** @default 1 */
    count: number;
    next?: Visit;
  }[];
}`;

const SENT = {
  at: "2027-02-28T09:30:00Z",
  day: "2027-02-28",
  photo: "AQI=",
  rooms: [7],
  prices: { tea: "2" },
  guests: [{ count: 1 }],
};

testProject(
  "describe --json reads all that asJson writes, and types what may be sent",
  {
    "types.ts": TYPES,
    "out.ts": `import { asJson } from "@scope/tiny-validator/nodes";
    import { visitDescription } from "./described.ts";
    export const visitJson = asJson(visitDescription);`,
  },
  async (project) => {
    const described = await project.command(
      "describe",
      "types.ts",
      "--json",
      "--tags",
      "--out",
      "described.ts",
    );
    assertEquals([described.code, /carry|left out/.test(described.stderr)], [
      0,
      false,
    ], described.stderr);
    await project.succeed(
      project.command("precompile", "out.ts", "--out", "encoder.ts"),
    );
    await project.succeed(
      project.command("precompile", "described.ts", "--out", "parser.ts"),
    );
    const printed = await project.run(`
    import { compile, type Description, type InferInput, is, type Json } from "@scope/tiny-validator";
    import { visitDescription } from "./described.ts";
    import { visitJsonSchema } from "./encoder.ts";
    import { visitSchema } from "./parser.ts";
    import type { Visit } from "./types.ts";
    const sent: InferInput<typeof visitSchema> = ${
      JSON.stringify({ ...SENT, guests: [{}] })
    };
    // @ts-expect-error
    const wrong: InferInput<typeof visitDescription> = { ...sent, at: 1 };
    const plain: Description<Visit> = visitDescription;
    const visit: Visit = compile<Visit>(visitDescription).parse(sent);
    const json: Json<Visit> = visitJsonSchema.parse(visit);
    console.log(JSON.stringify([json, is(visit, plain), [wrong, { ...sent, rooms: [1, 2] }].map((one) => visitSchema.safeParse(one).success)]));
  `);
    assertEquals(printed, [SENT, true, [false, false]]);

    project.write({ "visit.json": JSON.stringify(SENT) });
    await project.succeed(
      project.command("validate", "types.ts", "Visit", "visit.json"),
    );
  },
);

testProject(
  "a precompiled encoder fails to compile once its type has gained a field",
  {
    "out.ts": `import * as t from "@scope/tiny-validator/nodes";
    const unixTime = t.codec(t.number(), t.date(), { decode: (n) => new Date(n), encode: Number });
    export const stamp = t.asJson(t.object({ at: unixTime, n: t.withDefault(t.convert(t.bigint(), t.toBigInt), 1n) }));
    export const user = t.asJson(t.object({ id: t.bigint(), tags: t.set(t.string()), any: t.unknown() }));`,
  },
  async (project) => {
    await project.succeed(
      project.command("precompile", "out.ts", "--out", "encoder.ts"),
    );
    assertEquals(
      await project.run(`import { stampSchema } from "./encoder.ts";
      console.log(JSON.stringify(stampSchema.parse({ at: new Date(5), n: 2n })));`),
      { at: 5, n: "2" },
    );
    project.write({
      "out.ts": project.read("out.ts").replace("id:", "name: t.string(), id:"),
    });
    await project.fail(project.deno("check", "--quiet", "encoder.ts"));
  },
);

testProject("describe --tags reads a default from its JSON form", {
  "types.ts": `export interface Loan {
    /** @default ["new"] */
    labels: Set<string>;
    /** @default { "fine": 2 } */
    fees: Map<string, bigint>;
    /** @default "2020-01-01" */
    since: Date;
    /** @default P14D */
    period: Temporal.Duration;
    /** @default ["https://example.com/"] */
    links: URL[];
    /** @default "soon" */
    due?: Date;
  }`,
}, async (project) => {
  const { stderr } = await project.command(
    "describe",
    "types.ts",
    "--json",
    "--tags",
    "--out",
    "described.ts",
  );
  assertEquals(stderr.match(/\w+(?=: @default)/g), ["due"]);
  assertEquals(
    await project.run(`import * as t from "@scope/tiny-validator/nodes";
      import { loanDescription as loan } from "./described.ts";
      const empty: t.InferInput<typeof loan> = {};
      console.log(JSON.stringify(t.schema(t.asJson(loan)).parse(t.schema(loan).parse(empty))));`),
    {
      labels: ["new"],
      fees: { fine: "2" },
      since: "2020-01-01T00:00:00.000Z",
      period: "P14D",
      links: ["https://example.com/"],
    },
  );
});
