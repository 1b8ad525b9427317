// `npm run bench`: prints the tables of docs/reference/speed.md, and exits 1 if a target is missed. Use a quiet machine.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { nightdeck, once, pagesIn, repeat, summary } from "./measure.mjs";

// Ctrl-C ends the child process, and then this one by way of `finally`.
process.on("SIGINT", () => undefined);
const scratch = mkdtempSync(join(tmpdir(), "nightdeck-bench-"));
let made = 0;
const folder = () => join(scratch, `out-${++made}`);
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const figures = ({ seconds, megabytes }) => [seconds.toFixed(2), megabytes.toFixed(0)];

function table(title, ...head) {
  console.log(`\n## ${title}\n`);
  row(...head);
  row("---", ...head.slice(1).map(() => "--:"));
}

function target(met, what) {
  if (met) return;
  console.error(`Missed: ${what}`);
  process.exitCode = 1;
}

function file(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

const classic = (players, more = {}) =>
  file(
    `${players}.json`,
    JSON.stringify({ players, roles: { werewolf: Math.floor(players / 4), seer: 1, bodyguard: 1 }, ...more }),
  );

function kit() {
  table("A kit", "Run", "Seconds", "MB");
  const imports = ["pdfkit", "handlebars", "yargs", "zod"].map((name) => `import "${name}";`).join("");
  const build = () => nightdeck("build", "classic-8", "--deck", "printed", "--out", folder());
  const firstBuild = () => {
    rmSync(new URL("../dist/cli/command.cache", import.meta.url));
    return build();
  };
  const rounds = Array.from({ length: 11 }, () => [
    once("--input-type=module", "-e", imports),
    build(),
    firstBuild(),
  ]);
  const [bare, whole, first] = [0, 1, 2].map((side) => summary(rounds.map((round) => round[side])));
  row("Node importing pdfkit, handlebars, yargs and zod", ...figures(bare));
  row("`build classic-8 --deck printed`", ...figures(whole));
  row("Ratio", (whole.seconds / bare.seconds).toFixed(2), "");
  row("The first such build after an update of Node", ...figures(first));
  target(whole.seconds <= 1.7 * bare.seconds && whole.megabytes < 200, "1.7 times the imports, in 200 MB");
}

/** Neither time nor memory may cost more a page at the largest size than at the smallest. */
function growth(title, sizes, command) {
  table(`Growth with ${title.toLowerCase()}`, title, "Pages", "Seconds", "MB", "ms a page");
  const perPage = sizes.map((size) => {
    let out;
    const run = repeat(3, () => {
      out = folder();
      return nightdeck(...command(size), "--out", out);
    });
    const pages = pagesIn(out);
    row(size, pages, ...figures(run), ((1000 * run.seconds) / pages).toFixed(1));
    return [run.seconds / pages, run.megabytes / pages];
  });
  target(
    [0, 1].every((i) => perPage.at(-1)[i] <= perPage[0][i]),
    `growth no faster than the pages (${title})`,
  );
}

/** No two tables are equal, so each is compiled and rendered. */
function event(tables) {
  const rows = Array.from(
    { length: tables },
    (_, i) =>
      `Table ${i + 1},${8 + (i % 7)},2,1,${[0, 1, 2, 3].map((bit) => (Math.floor(i / 7) >> bit) & 1)}`,
  );
  return file(
    "event.csv",
    ["table,players,werewolf,seer,bodyguard,hunter,medium,madman", ...rows].join("\n"),
  );
}

function cost() {
  table("Cost of the paper's protocol at 100 players", "Supply and roles", "Seconds", "MB");
  const extensions = ["witch", "twins", "cupid", "hunter", "fanatic", "medium"];
  for (const supply of ["packed", "recycled"]) {
    for (const [roles, more] of [
      ["base", {}],
      ["with all six extensions", { extensions }],
    ]) {
      const ruleset = classic(100, { protocol: "original", deck: "printed", supply, ...more });
      const run = repeat(5, () => nightdeck("cost", ruleset, "--json"));
      row(`${supply}, ${roles}`, ...figures(run));
      target(run.seconds <= 2, `cost within 2 s (${supply}, ${roles})`);
    }
  }
}

function verify() {
  table("Verifying", "Ruleset", "Covers", "Seconds", "MB");
  const presets = readdirSync(new URL("../rulesets", import.meta.url)).map((name) =>
    name.replace(".json", ""),
  );
  // Under quick the cards remember the order of the Seer's checks, so there are many more positions to cover.
  // Under pocket they remember who goes by which number.
  const small = { table: 30, quick: 120, pocket: 300 };
  for (const name of [...Object.keys(small), ...presets]) {
    const ruleset = small[name] ? [classic(5, { rules: { openDawn: true } }), "--protocol", name] : [name];
    const run = nightdeck("verify", ...ruleset, "--json");
    const { exhaustive, games } = JSON.parse(run.stdout);
    row(
      small[name] ? `5 players: wolf, Seer, Bodyguard; \`${name}\`` : `\`${name}\``,
      exhaustive ? "every game" : `${games} games`,
      ...figures(run),
    );
    target(
      run.seconds <= (small[name] ?? 60) && run.megabytes <= 1024 && (!small[name] || exhaustive),
      `verify ${name}`,
    );
  }
}

const PARTS = {
  kit,
  players: () =>
    growth("Players", [8, 25, 50, 100], (players) => ["build", classic(players), "--deck", "printed"]),
  tables: () => growth("Tables", [1, 10, 100], (tables) => ["kit", event(tables)]),
  cost,
  verify,
};

try {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
  const asked = process.argv.slice(2);
  for (const name of asked.length ? asked : Object.keys(PARTS)) {
    if (!PARTS[name]) throw new Error(`no part "${name}"; choose from ${Object.keys(PARTS).join(", ")}`);
    PARTS[name]();
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
