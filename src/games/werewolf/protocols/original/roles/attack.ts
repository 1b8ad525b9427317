/** The Bodyguard's and the wolves' action specifications. */

import { move, when } from "../../../../../cards/script/build.js";
import { questionOf } from "../../../roles/powers.js";
import type { Rules, Ruleset } from "../../../ruleset/types.js";
import { ASK } from "../../common/contract.js";
import type { Action } from "../act.js";
import { words } from "../cards.js";
import { forLiving } from "../living.js";
import { join, type ProtocolPart, part, secretAction, titled, within } from "../part.js";
import { numbers, tray } from "../places.js";
import { task } from "../primitives.js";
import { holders } from "../secrets.js";

export function guard({ guardSelf }: Rules, does: Action["does"]): ProtocolPart {
  return secretAction({
    by: "guard",
    question: questionOf("guard"),
    say: words("guard.choose"),
    does,
    self: guardSelf,
  });
}

/** The count check would show a pass, which a moderator's "nobody died" does not. */
export function attack({ wolvesMayPass, wolvesMayAttackWolves }: Rules, does: Action["does"]): ProtocolPart {
  const say = words("attack.choose", { mayPass: wolvesMayPass });
  return secretAction({
    by: "wolf",
    question: ASK.attack,
    say,
    does,
    counted: !wolvesMayPass,
    ...(wolvesMayAttackWolves && { self: true }),
  });
}

export function unlessFirstNight({ firstNightAttack }: Rules, inner: ProtocolPart): ProtocolPart {
  return firstNightAttack ? inner : within((nodes) => when(words("attack.if"), "hunting", nodes), inner);
}

/** As in the paper: the Bodyguard swaps a number card for a zero, and the attack turns one up. */
export function openAttack(ruleset: Ruleset): ProtocolPart {
  const { rules } = ruleset;
  const seats = holders(ruleset);
  const lay = part([task("trays.numbers", forLiving(move(numbers("seat"), tray("seat"))))], () => ({
    numbers: 1,
  }));
  const strike = attack(rules, "reveal");
  return seats.guard
    ? join(titled("guard", lay, guard(rules, "zero")), titled("attack", strike))
    : titled("attack", lay, strike);
}
