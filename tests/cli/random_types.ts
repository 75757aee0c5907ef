// Draws the source of TypeScript types, and JSON values that are near to each.
//
// Left out is what the manual lists as stricter or looser than the compiler: objects
// without a required field, `undefined` in a required one, keys that no signature has, and
// a field that is intersected with an index signature.

/** A type, and a way to draw a value that is likely to have it. */
interface Drawn {
  text: string;
  value(room: number): unknown;
}

const KEYS = ["a", "b", "type", "optional", "fields", "7", "x y", "größe"];
const SCALARS = [
  "",
  "a",
  "b",
  "#1",
  "1px",
  "Ab",
  0,
  1,
  -2.5,
  true,
  false,
  null,
];

export class RandomTypes {
  #state: number;
  #declarations = [
    "enum Level { Low, High }",
    'enum Letter { A = "a", B = "b" }',
    "interface Box<T> { item: T; more?: Box<T> }",
    "type Many<T> = T | readonly T[];",
  ];
  #named: Drawn[] = [];
  /** The declaration that is being drawn, which an object or a list may refer to. */
  #self: Drawn | undefined;

  constructor(seed: number) {
    this.#state = seed;
  }

  get source() {
    return this.#declarations.join("\n");
  }

  /** Declares a type. One that is not exported is met only through others. */
  declare(name: string, isExported: boolean): Drawn {
    const named: Drawn = {
      text: name,
      value: (room) => room < 0 ? null : body.value(room - 1),
    };
    this.#self = named;
    const body = this.#type(3, false);
    this.#declarations.push(
      `${isExported ? "export " : ""}type ${name} = ${body.text};`,
    );
    this.#named.push(named);
    return named;
  }

  /** The value with one place changed. */
  spoil(value: unknown): unknown {
    const keys = Object.keys(typeof value === "object" && value || {});
    if (!keys.length || this.#below(5) === 0) {
      return this.#one([...SCALARS, [], {}, [value]]);
    }
    const copy = structuredClone(value) as Record<string, unknown>;
    const key = this.#one(keys);
    if (this.#below(4)) copy[key] = this.spoil(copy[key]);
    else if (!Array.isArray(copy)) delete copy[key];
    else {copy.splice(
        +key,
        this.#below(2),
        ...this.#below(2) ? [copy[+key]] : [],
      );}
    return copy;
  }

  #below(limit: number) {
    this.#state = (Math.imul(this.#state, 1103515245) + 12345) >>> 0;
    return (this.#state >>> 12) % limit;
  }

  #one<T>(choices: T[]) {
    return choices[this.#below(choices.length)];
  }

  #some<T>(most: number, make: () => T) {
    return Array.from({ length: this.#below(most + 1) }, make);
  }

  #leaf(): Drawn {
    const literal = this.#one(SCALARS);
    const [text, ...values] = this.#one<[string, ...unknown[]]>([
      ["string", "", "a"],
      ["number", 0, 3],
      ["boolean", true, false],
      [JSON.stringify(literal), literal],
      [JSON.stringify(literal), literal],
      ["Level", 0, 1],
      ["`${Letter}`", "a", "b"],
      ["`#${string}`", "#", "#1"],
      ["`${number}px`", "1px"],
      ["Capitalize<string>", "Ab", ""],
      ['("a" | (string & {}))', "b"],
    ]);
    return { text, value: () => this.#one(values) };
  }

  #union(members: Drawn[]): Drawn {
    return {
      text: `(${members.map(({ text }) => text).join(" | ")})`,
      value: (room) => this.#one(members).value(room),
    };
  }

  #object(depth: number, given: Record<string, Drawn> = {}): Drawn {
    const keys = new Set([
      this.#one(KEYS),
      ...this.#some(3, () => this.#one(KEYS)),
    ]);
    const fields = [...new Set([...Object.keys(given), ...keys])].map(
      (key, i) => {
        const isOptional = i > 0 && !given[key] && this.#below(2) === 0;
        return {
          key,
          isOptional,
          type: given[key] ?? this.#type(depth - 1, true),
        };
      },
    );
    const lines = fields.map(({ key, isOptional, type }) =>
      `${key === "7" ? key : JSON.stringify(key)}${
        isOptional ? "?" : ""
      }: ${type.text}`
    );
    return {
      text: `{ ${lines.join("; ")} }`,
      value: (room) =>
        Object.fromEntries(
          fields.filter(({ isOptional }) =>
            !isOptional || room > 0 && this.#below(2)
          )
            .map(({ key, type }) => [key, type.value(room)]),
        ),
    };
  }

  #tuple(part: () => Drawn): Drawn {
    const items = this.#some(2, part);
    const rest = this.#below(2) ? part() : undefined;
    const last = this.#some(this.#below(3), part);
    const texts = [
      ...items.map(({ text }) => text),
      ...rest ? [`...Array<${rest.text}>`] : [],
      ...last.map(({ text }) => rest ? text : `${text}?`),
    ];
    return {
      text: `[${texts.join(", ")}]`,
      value: (room) =>
        [
          ...items,
          ...rest ? this.#some(2, () => rest) : [],
          ...rest || this.#below(2) ? last : [],
        ]
          .map((one) => one.value(room)),
    };
  }

  /** Within an object, the declaration may refer to itself. */
  #type(depth: number, isInside: boolean): Drawn {
    if (depth < 0) return this.#leaf();
    if (depth === 0) {
      const names = [
        ...this.#named.slice(-3),
        ...isInside ? [this.#self!] : [],
      ];
      return names.length && this.#below(4) === 0
        ? this.#one(names)
        : this.#leaf();
    }
    const part = () => this.#type(depth - 1, isInside);
    const list = (item: Drawn) => (room: number) =>
      this.#some(room > 0 ? 2 : 0, () => item.value(room));
    const around = (make: (inner: Drawn) => Drawn) => () => make(part());
    const tagged = (tag: string) =>
      this.#object(depth, { kind: { text: `"${tag}"`, value: () => tag } });
    return this.#one<() => Drawn>([
      () => this.#type(0, isInside),
      () =>
        this.#below(2)
          ? this.#leaf()
          : { text: "unknown", value: () => this.#one(SCALARS) },
      () => this.#object(depth),
      () => this.#object(depth),
      () => this.#tuple(part),
      () => this.#union([part(), part(), ...this.#some(2, part)]),
      () =>
        this.#union([
          tagged("a"),
          tagged("b"),
          ...this.#some(1, () => tagged("a")),
          ...this.#some(1, part),
        ]),
      around((item) => ({ text: `Array<${item.text}>`, value: list(item) })),
      around((item) => ({
        text: `(Array<${item.text}> & unknown[])`,
        value: list(item),
      })),
      around((item) => ({
        text: `Box<${item.text}>`,
        value: (room) => ({ item: item.value(room) }),
      })),
      around((item) => ({
        text: `Many<${item.text}>`,
        value: this.#below(2) ? item.value : list(item),
      })),
      around((item) => ({
        text: `{ [key: string]: ${item.text} }`,
        value: (room) =>
          Object.fromEntries(list(item)(room).map((one, i) => [KEYS[i], one])),
      })),
      around((item) => ({
        text:
          `{ [key: string]: ${item.text} | number; [key: \`x\${string}\`]: number }`,
        value: (room) => ({ a: item.value(room), x1: 1 }),
      })),
      () => {
        const sides = [0, 1].map(() =>
          this.#below(2)
            ? this.#object(0)
            : this.#union([this.#object(0), this.#leaf(), this.#leaf()])
        );
        return {
          text: `(${sides.map(({ text }) => text).join(" & ")})`,
          value(room) {
            const [first, second] = sides.map((side) => side.value(room));
            return first?.constructor === Object &&
                second?.constructor === Object
              ? { ...first, ...second }
              : first;
          },
        };
      },
    ])();
  }
}
