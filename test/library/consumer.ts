/** A user's program. scripts/check-package.sh type-checks and runs it against the installed package. */
import {
  compile,
  cost,
  type Game,
  InputError,
  parseGame,
  parseRuleset,
  parseScript,
  preset,
  type Ruleset,
  render,
  replay,
  verify,
} from "nightdeck";

function check(what: string, holds: boolean): void {
  if (!holds) throw new Error(`the installed library failed to ${what}`);
}

const game: Game = compile(preset("first-game-5"));
const files = await render(game, { page: "letter", only: ["booklet.pdf", "script.json"] });
check("render", files.get("booklet.pdf") instanceof Uint8Array);
check("cost", cost(parseScript(files.get("script.json") ?? "")).players === 5);
check("verify", verify(game, { effort: "quick" }).ok);

const record = parseGame({
  ruleset: { players: 4, roles: { werewolf: 1 } },
  seats: ["werewolf", "villager", "villager", "villager"],
  phases: [{ night: { attack: 2 } }, { day: { out: 1 } }],
});
check("replay", replay(record).winner === "village");

// As a program for the first release would build one: twelve roles and thirteen rules.
const { wolvesMayAttackWolves: _, ...rules } = record.ruleset.rules;
const none = {
  bodyguard: 0,
  witch: 0,
  twins: 0,
  cupid: 0,
  hunter: 0,
  fanatic: 0,
  medium: 0,
  mason: 0,
  madman: 0,
};
const built: Ruleset = {
  ...record.ruleset,
  roles: { ...none, werewolf: 1, seer: 1, villager: 2 },
  rules,
  protocol: "table",
};
const seers: number = built.roles.seer;
check("compile a ruleset that was built by hand", seers === 1 && compile(built).script.protocol === "table");

let refusal: unknown;
try {
  parseRuleset("players: 2");
} catch (error) {
  refusal = error;
}
check("refuse", refusal instanceof InputError && refusal.faults[0]?.line === 1);

// @ts-expect-error: only `compile` makes a game
export const forged: Game = { script: game.script };
