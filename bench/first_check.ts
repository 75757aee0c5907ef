// Prints the milliseconds that a new process takes to load a bundle, which builds
// its schema, and to check one input.
const good = {
  id: 1,
  name: "Ada",
  role: "user",
  email: null,
  tags: ["a"],
  active: true,
  place: [1.5, 2.5],
  login: { kind: "key", id: 7 },
};

// Starts the module loader, whose own first use is no library's doing.
await import(Deno.args[1]);

const start = performance.now();
const { check } = await import(Deno.args[0]);
const passed = check(good);
const elapsed = performance.now() - start;

if (!passed || check({ ...good, tags: [1] })) {
  throw new Error(`${Deno.args[0]} gives the wrong verdict`);
}
console.log(String(elapsed));
