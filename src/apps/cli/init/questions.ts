import { createInterface } from "node:readline";
import { InputError } from "../../../base/errors.js";
import { describeCast } from "../../../games/werewolf/ruleset/cast.js";
import { type OptionInfo, RULE_INFO, SETTING_INFO } from "../../../games/werewolf/ruleset/catalogue.js";
import { resolveRuleset } from "../../../games/werewolf/ruleset/parse.js";
import { ROLES, type Ruleset } from "../../../games/werewolf/ruleset/types.js";
import { briefRuleset, rulesInPlay } from "../../../games/werewolf/ruleset/write.js";
import { typedBoolean } from "../../../input/scalars.js";
import { listed } from "../../../input/spelling.js";
import { treeOf } from "../../../input/tree.js";
import { note } from "../terminal.js";
import { field, suggestionFor, typedPlayers, typedRoles, typedRules, withFlags } from "./draft.js";
import type { InitFlags } from "./flags.js";
import { openDawnOffer } from "./offer.js";

/** Asks until `read` takes the answer. An empty answer means `usual`. */
type Ask = <T>(question: string, usual: string | undefined, read: (answer: string) => T) => Promise<T>;

/** Answers that are piped in go by position, so only a terminal is asked about rules that came after the first release. */
const LATER_RULES: readonly string[] = ["openDawn", "wolvesMayAttackWolves"];

/** Asks on stderr for what the flags leave open. */
export async function rulesetFromQuestions(flags: InitFlags): Promise<Ruleset> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const lines = terminal[Symbol.asyncIterator]();
  let open = true;
  terminal.on("close", () => {
    open = false;
  });
  const ask: Ask = async (question, usual, read) => {
    for (;;) {
      const prompt = `${question}${usual ? ` [${usual}]` : ""} `;
      if (open) {
        terminal.setPrompt(prompt);
        terminal.prompt();
      } else process.stderr.write(prompt);
      const { done, value } = await lines.next();
      if (done || !process.stdin.isTTY) note("");
      if (done)
        throw new InputError(
          "No answer, so nothing was written. To skip the questions, give --players or --preset.",
        );
      try {
        return read(value.trim() || (usual ?? ""));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        note(error.message);
      }
    }
  };
  try {
    return await interview(ask, flags);
  } finally {
    terminal.close();
  }
}

async function interview(ask: Ask, flags: InitFlags): Promise<Ruleset> {
  const players = await ask(
    "How many players? Or give their names, with commas between.",
    undefined,
    typedPlayers,
  );
  let draft = briefRuleset(withFlags(suggestionFor(players), flags));

  if (!flags.roles) {
    note(`Roles to choose from: ${listed(ROLES.slice(0, -1), "and")}. Villagers fill the other seats.`);
    draft = await ask("Which roles?", describeCast(draft), (answer) =>
      briefRuleset(resolveRuleset({ ...draft, roles: typedRoles([answer], draft) })),
    );
  }
  const current = resolveRuleset(draft);
  const offer = process.stdin.isTTY && !flags.rules ? openDawnOffer(current) : undefined;
  if (offer) {
    note(offer);
    draft.rules = { ...draft.rules, openDawn: await ask("Play with an open dawn?", "no", yesOrNo) };
  }
  if (!flags.rules && (await ask("Change any house rules?", "no", yesOrNo))) {
    const skipped = process.stdin.isTTY ? [offer && "openDawn"] : LATER_RULES;
    const names = rulesInPlay(current).filter((name) => !skipped.includes(name));
    for (const name of names) {
      const rule = await ask(choice(RULE_INFO[name]), spoken(current.rules[name]), (answer) =>
        typedRules([`${name}=${answer}`]),
      );
      draft.rules = { ...draft.rules, ...rule };
    }
  }
  for (const name of ["deck", "page"] as const) {
    if (flags[name]) continue;
    const value = await ask(choice(SETTING_INFO[name]), current[name], (answer) =>
      field(name, treeOf(answer)),
    );
    draft = { ...draft, [name]: value };
  }
  draft.title ??= await ask("A title for the kit, if you like:", undefined, (answer) =>
    field("title", treeOf(answer)),
  );
  return resolveRuleset(draft);
}

const spoken = (value: unknown): string =>
  typeof value === "boolean" ? (value ? "yes" : "no") : String(value);

const choice = ({ about, values }: OptionInfo<unknown>): string =>
  `${about} (${values.map(spoken).join("/")})`;

function yesOrNo(answer: string): boolean {
  const said = typedBoolean(answer);
  if (said === undefined) throw new InputError("Answer yes or no.");
  return said;
}
