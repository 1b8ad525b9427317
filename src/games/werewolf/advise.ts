/** Advice on a ruleset, with what depends on the protocol that plays it. */
import { protocolOf } from "./compile.js";
import { pocketRefusals } from "./protocols/pocket/refusals.js";
import { type Advice, advise } from "./ruleset/advice.js";
import type { Ruleset } from "./ruleset/types.js";
import { rulesInPlay } from "./ruleset/write.js";

/** A ruleset that asks for an open dawn, in a game that would have had something to tell, and does not get one. */
function silentDawn(ruleset: Ruleset): Advice[] {
  const protocol = protocolOf(ruleset);
  if (!ruleset.rules.openDawn || protocol === "pocket" || !rulesInPlay(ruleset).includes("openDawn"))
    return [];
  const reasons = pocketRefusals(ruleset);
  const cures = [
    ...(ruleset.protocol === "auto" ? [] : ['"protocol": "auto"']),
    ...(reasons.length ? ['"deck": "printed"'] : []),
  ];
  const curable = pocketRefusals({ ...ruleset, deck: "printed" }).length === 0;
  const why = [
    ...(reasons.length ? [`Only pocket has an open one, and it cannot play ${reasons.join("; or ")}.`] : []),
    ...(curable ? [`For an open dawn, set ${cures.join(" and ")}.`] : []),
  ].join(" ");
  const message = `"openDawn" is on, but this game is played under ${protocol}, with a silent dawn. ${why}`;
  return [
    { level: "warning", topic: "silent-dawn", message, code: "silentDawn", args: { protocol, reasons } },
  ];
}

/** Warnings first. */
export const adviseOnGame = (ruleset: Ruleset): Advice[] => [...silentDawn(ruleset), ...advise(ruleset)];
