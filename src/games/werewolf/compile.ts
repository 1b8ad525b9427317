import { InputError } from "../../base/errors.js";
import { WRITING } from "../../base/languages.js";
import type { Game } from "../../cards/game.js";
import { LARGEST_TABLE } from "../../cards/script/faces.js";
import type { Script } from "../../cards/script/types.js";
import { originalScript } from "./protocols/original/index.js";
import { pocketScript } from "./protocols/pocket/index.js";
import { pocketRefusals } from "./protocols/pocket/refusals.js";
import { quickScript } from "./protocols/quick/index.js";
import { tableScript } from "./protocols/table/index.js";
import { type WerewolfMove, type WerewolfState, werewolfReferee } from "./referee/referee.js";
import { asPlayed } from "./ruleset/dawn.js";
import type { Ruleset } from "./ruleset/types.js";

type Named = Exclude<Ruleset["protocol"], "auto">;

const PROTOCOLS: Record<Named, (ruleset: Ruleset, box?: Ruleset) => Script> = {
  pocket: pocketScript,
  quick: quickScript,
  table: tableScript,
  original: originalScript,
};

/** "auto" is the fastest protocol that plays the game on its deck: pocket if it can, and quick plays them all. */
export function protocolOf(ruleset: Ruleset): Named {
  if (ruleset.protocol !== "auto") return ruleset.protocol;
  return pocketRefusals(ruleset).length ? "quick" : "pocket";
}

/** Under pocket and quick, `box` is a larger game whose bundles this one plays with. */
export function compileWerewolf(ruleset: Ruleset, box?: Ruleset): Game<WerewolfState, WerewolfMove> {
  const protocol = protocolOf(box ?? ruleset);
  if (protocol !== "original" && ruleset.deck === "standard" && ruleset.players > LARGEST_TABLE) {
    throw new InputError([
      {
        code: "tooManyForDecks",
        args: { most: LARGEST_TABLE, players: ruleset.players },
        message: `ordinary decks serve up to ${LARGEST_TABLE} players, and this ruleset has ${ruleset.players}: use deck "printed" (--deck printed)`,
      },
    ]);
  }
  const { language } = ruleset;
  if (language !== "en" && (protocol === "table" || protocol === "original")) {
    throw new InputError([
      {
        code: "untranslated",
        args: { protocol, language: WRITING[language].name },
        message: `the ${protocol} protocol has no wording in ${WRITING[language].name} (language "${language}"): use protocol "auto", or language "en"`,
      },
    ]);
  }
  if (ruleset.preDealt && (protocol === "table" || protocol === "original")) {
    throw new InputError([
      {
        code: "notPreDealt",
        args: { protocol },
        message: `the ${protocol} protocol cannot be pre-dealt ("preDealt", --pre-dealt): use protocol "auto", "pocket" or "quick"`,
      },
    ]);
  }
  const refusals = protocol === "pocket" ? pocketRefusals(ruleset) : [];
  if (refusals.length) {
    throw new InputError([
      {
        code: "pocketRefuses",
        args: { reasons: refusals },
        message: `the pocket protocol cannot play ${refusals.join("; or ")}: use protocol "quick" or "auto"`,
      },
    ]);
  }
  const script = {
    ...PROTOCOLS[protocol](asPlayed(ruleset, protocol), box && asPlayed(box, protocol)),
    ...(language === "en" ? {} : { language }),
  };
  return { script, referee: werewolfReferee(ruleset, script) };
}
