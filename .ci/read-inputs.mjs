// Runs the built command on each file in a folder like ../shared/inputs, and checks what it made of it.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual as same } from "node:util";
import Papa from "papaparse";

const [folder, command = "dist/cli/main.js"] = process.argv.slice(2);

/** A table is its name in shopping.csv, its seats' names, and its role envelopes by role. */
function tableIn(kit, name) {
  const { seats, names = [], bundles } = JSON.parse(readFileSync(join(kit, "script.json"), "utf8"));
  const roles = {};
  for (const { role } of bundles) if (role) roles[role] = (roles[role] ?? 0) + 1;
  return { name, seats, names, roles };
}

function run(file, ...flags) {
  const out = mkdtempSync(join(tmpdir(), "nightdeck-inputs-"));
  try {
    const sheet = /\.(csv|xlsx)$/.test(file);
    const args = [command, sheet ? "kit" : "build", join(folder, file), "--out", out, ...flags];
    const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
    if (status !== 0) return { status, stderr, tables: [] };
    if (!sheet) return { status, stderr, tables: [tableIn(out)] };
    const { data } = Papa.parse(readFileSync(join(out, "shopping.csv"), "utf8"), { header: true });
    const tables = data
      .filter((row) => row.folder)
      .map((row) => tableIn(join(out, row.folder.replace(/^'/, "")), row.table));
    return { status, stderr, tables };
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}

const each =
  (read, ...wanted) =>
  ({ tables }) =>
    same(tables.map(read), wanted);
const seats = (...wanted) => each((table) => table.seats, ...wanted);
const called = (...wanted) => each((table) => table.name, ...wanted);
const named = (...wanted) => each((table) => table.names.join("|"), ...wanted);
const cast =
  (...wanted) =>
  ({ tables }) =>
    tables.length === wanted.length &&
    wanted.every((roles, i) =>
      Object.entries(roles).every(([role, count]) => (tables[i].roles[role] ?? 0) === count),
    );
const says =
  (pattern) =>
  ({ stderr }) =>
    pattern.test(stderr);

const quiet = ({ stderr }) => !/warning/.test(stderr);
const refused = ({ status }) => status === 2;
const never = (pattern) => (got) => !says(pattern)(got);
const warnsOf = (...lines) => lines.map((line) => says(new RegExp(`\\.(csv|xlsx):${line}: `)));

const RIGHT = {
  "big5.csv": [
    refused,
    says(/--encoding/),
    () => called("大廳", "包廂")(run("big5.csv", "--encoding", "big5")),
  ],
  "blank-name.json": [named("Ann|||Di|Ed|Flo")],
  "checkbox-rows.csv": [seats(8, 9), cast({ seer: 1, witch: 0 }, { seer: 1, witch: 1 })],
  "class-roster.csv": [
    seats(7),
    ({ tables }) => tables[0].names.every((name) => /Example/.test(name)),
    ...warnsOf(3),
  ],
  "dates.csv": [called("'1-2", "'007", "'3/4")],
  "doctor-and-bodyguard.yaml": [refused, says(/a game has one protector/)],
  "don.yaml": [refused, says(/Дон: Nightdeck lacks this role/), never(/did you mean/)],
  "dutch.yaml": [cast({ werewolf: 2, seer: 1, witch: 1, hunter: 1, villager: 4 })],
  "emoji.yaml": [seats(6), says(/seat 1: .*line to write on/)],
  "error-cells.csv": [named("Ada|Bram|Cleo|Dov|Elin|Faro"), ...warnsOf(8, 9)],
  "event.xlsx": [seats(8, 8), says(/Red: .*From classic-8.*\nBlue: .*From classic-8/)],
  "fool.yaml": [seats(9), says(/Fool .*Jester.*false Seer/)],
  "formula-names.xlsx": [
    seats(5),
    ({ tables }) => tables[0].names.join("") === "",
    ...warnsOf(2, 3, 4, 5, 6),
  ],
  "fullwidth-comma.yaml": [seats(7)],
  "german.yaml": [cast({ werewolf: 2, seer: 1, bodyguard: 1, witch: 1, hunter: 1, villager: 4 })],
  "given-name.csv": [
    named("Ada Muster|Bram Beispiel|Cleo Probe|Dov Vorlage|Elin Entwurf|Faro Skizze"),
    quiet,
  ],
  "group-column.csv": [seats(6, 6), called("1", "2")],
  "hidden-rows.xlsx": [named("Ada|Cleo|Dov|Faro|Gus|Hana"), ...warnsOf(3, 6)],
  "knight-zh.yaml": [
    seats(12),
    (got) => cast({ knight: 1, bodyguard: 0 })(got) || says(/^(?=.*Knight)(?=.*Bodyguard)/im)(got),
  ],
  "mafia.yaml": [cast({ werewolf: 2, seer: 1, bodyguard: 1, villager: 5 })],
  "merged-block.xlsx": [seats(5, 5), called("Red", "Blue"), quiet],
  "merged-ruleset.csv": [seats(12, 12, 12), says(/:3: .*suggested cast/), says(/:4: .*suggested cast/)],
  "merged-tall-tables.xlsx": [seats(5, 6), called("Red", "Blue"), quiet],
  "ms-forms.xlsx": [named("Ada|Bram|Cleo|Dov|Elin|Faro|Gus")],
  "other-tab-wide.xlsx": [seats(5)],
  "own-column.csv": [seats(8, 7), says(/"tokens".*look like a role's/)],
  "pasted-names.json": [named("Ann|Ben|Cy|Di|Ed|Flo")],
  "per-attendee.csv": [named("Ann|Ben|Cy|Di|Ed")],
  "player-slots.csv": [named("Ann|Ben||||||")],
  "question-titles.csv": [cast({ seer: 1, witch: 0 }), quiet],
  "resubmitted.csv": [seats(6, 6), says(/:3: "Bram".*line 14/)],
  "role-list.json": [cast({ werewolf: 2, seer: 1, witch: 1, villager: 2 })],
  "rtl.yaml": [seats(6), says(/seat 2: .*line to write on/), says(/seat 3: .*line to write on/)],
  "rusty-knight.yaml": [seats(11), says(/Chevalier .*Knight.*Rusty Sword/)],
  "several-in-a-name.csv": [named("Ada|Bram|Cleo|Dov||Elin|Faro|Gus|Hana"), ...warnsOf(2, 3, 4)],
  "spanish-columns.csv": [cast({ werewolf: 3, seer: 1, witch: 1, hunter: 1, villager: 4 })],
  "status.csv": [named("Ada|Bram|Cleo|Dov|Elin|Faro"), says(/Left out.*Gus.*Hana.*Ivo/)],
  "struck-out.xlsx": [named("Ada|Cleo|Dov|Faro|Gus|Hana"), ...warnsOf(3, 6)],
  "tick-marks.csv": [cast({ seer: 1, witch: 1, hunter: 0 }, { seer: 1, witch: 1, hunter: 0 })],
  "total-then-note.csv": [seats(8, 7)],
  "two-tables-in-cell.csv": [seats(9, 9), called("Early", "Late"), ...warnsOf(12, 13, 14, 15)],
  "uncalculated.xlsx": [seats(12, 9), says(/:2: .*witch: the formula/)],
  "witch-only.csv": [cast({ werewolf: 2, witch: 1 }, { werewolf: 2, witch: 0 }, { werewolf: 2 })],
};

const files = readdirSync(folder).filter((name) => name !== "README.md");
let failed = 0;
for (const file of files.sort()) {
  if (!RIGHT[file]) {
    failed++;
    console.error(`${file}: no right result is stated for this file; add one to RIGHT`);
    continue;
  }
  const got = run(file);
  if (RIGHT[file].every((check) => check(got))) continue;
  failed++;
  console.error(`${file}: exit ${got.status}\n${JSON.stringify(got.tables)}\n${got.stderr}`);
}
console.log(`inputs: ${files.length - failed} passed, ${failed} failed`);
process.exitCode = failed || files.length === 0 ? 1 : 0;
