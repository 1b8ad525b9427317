/**
 * A night with a Witch. The paper's attack turns its victim up, which is too early when she may heal. So
 * each player's fate is a pair: the actions replace it, gates combine it, and it is turned up at dawn.
 */

import { choose, each, moveAll, peek, set, step, turnUp } from "../../../../../cards/script/build.js";
import { across, cond, filter, list, place } from "../../../../../cards/script/expr.js";
import type { Expr, Node, Place } from "../../../../../cards/script/types.js";
import type { Rules, Ruleset } from "../../../ruleset/types.js";
import { ASK, FACT } from "../../common/contract.js";
import { discard, isHeart, layNo, layYes, movePair, movePairUnder, words } from "../cards.js";
import { eachLiving, forLiving, LIVING } from "../living.js";
import { times } from "../needs.js";
import { join, type ProtocolPart, part, secretAction, titled } from "../part.js";
import { A, B, hand, QUEUE, RESERVE, tray } from "../places.js";
import { run, runAny, runCopy, runCopyInTwo, task } from "../primitives.js";
import { holders, secret } from "../secrets.js";
import { attack, guard, unlessFirstNight } from "./attack.js";
import { show } from "./seer.js";

const unguarded = place("unguarded", "seat");
const bitten = (seat: Expr): Place => place("bitten", seat);
const onePairEach = (living: number): { pairs: number } => ({ pairs: living });

export function witchNight(ruleset: Ruleset): ProtocolPart {
  const { rules } = ruleset;
  const seats = holders(ruleset);
  const guarded = seats.guard > 0;
  const cancels = guarded && rules.guardAndHeal === "dies";
  const askHunter = seats.hunter > 0 && !rules.poisonedHunterShoots;
  const protect = titled(
    "guard",
    part([task("trays.yes", forLiving(...layYes(tray("seat"))))], onePairEach),
    guard(rules, "no"),
    part([task("guard.keep", forLiving(movePair(tray("seat"), unguarded)))]),
  );
  const shield = eachLiving([
    task("guard.apply", movePair(tray("seat"), A), movePair(unguarded, B)),
    run("and"),
    task("trays.back", movePair(A, tray("seat"))),
  ]);
  // The guard is applied before the victim is shown, or after.
  const shieldIf = (rule: Rules["guardAndHeal"]): ProtocolPart =>
    guarded && rules.guardAndHeal === rule ? part([shield], onePairEach) : join();
  return join(
    guarded ? protect : join(),
    titled(
      "attack",
      part([task("trays.no", forLiving(...layNo(tray("seat"))))], onePairEach),
      unlessFirstNight(rules, attack(rules, "yes")),
      shieldIf("lives"),
    ),
    titled("victim", showVictim(), shieldIf("either")),
    titled("heal", heal(cancels)),
    titled(
      "poison",
      askHunter ? noteBitten() : join(),
      secretAction({
        by: "poison",
        question: ASK.poison,
        say: words("poison.choose"),
        does: "yes",
        self: true,
      }),
    ),
    titled("dawn", dawn(), askHunter ? tellHunter() : join()),
  );
}

function showVictim(): ProtocolPart {
  const round = show({ id: 3, fact: FACT.victim, names: true }, "witch", tray("judged"), "judged");
  return {
    ...round,
    nodes: [each(words("living.each"), "judged", "alive", round.nodes)],
    needs: (living) => times(living, round.needs(living)),
  };
}

/**
 * An action specification with one target, the victim, comes down to the OR of the players' pairs. With
 * `cancels`, the victim dies unless exactly one of guard and potion protects them.
 */
function heal(cancels: boolean): ProtocolPart {
  const order = cond("choice", list(1, 2, 3, 4), list(3, 4, 1, 2));
  const weigh: Node[] = cancels
    ? [
        task("heal.weigh", movePair(RESERVE, A), movePair(unguarded, B)),
        run("xor"),
        task("heal.tray", movePair(tray("seat"), B)),
      ]
    : [task("heal.apply", movePair(RESERVE, A), movePair(tray("seat"), B))];
  const nodes = [
    step(
      words("heal.hand"),
      "living",
      forLiving(...layNo(hand("seat")), movePair(secret("heal"), hand("seat"))),
    ),
    step(words("heal.choose"), "living", forLiving(choose("seat", hand("seat"), ASK.heal, order))),
    step(
      words("heal.give"),
      "living",
      forLiving(movePairUnder(hand("seat"), QUEUE), movePair(hand("seat"), secret("heal"))),
    ),
    runAny(LIVING),
    ...(cancels ? [] : [run("not")]),
    runCopy(LIVING, words("copies.living")),
    task("heal.reserve", moveAll(A, RESERVE)),
    eachLiving([...weigh, run("and"), task("trays.back", movePair(A, tray("seat")))]),
  ];
  return part(nodes, (living) => ({ pairs: 4 * living - 1, heal: 1 }));
}

function noteBitten(): ProtocolPart {
  const keep = eachLiving([
    task("bitten.take", movePair(tray("seat"), A)),
    runCopyInTwo(),
    task("bitten.keep", movePair(A, tray("seat")), movePair(A, bitten("seat"))),
  ]);
  return part([keep], (living) => ({ pairs: 2 * living }));
}

function dawn(): ProtocolPart {
  return part([
    task(
      "dawn.open",
      turnUp(across("seat", "alive", tray("seat"))),
      set("dying", filter("seat", "alive", isHeart(tray("seat")))),
    ),
    task("dawn.clear", forLiving(discard(tray("seat")))),
  ]);
}

/** Poison is never aimed at a bitten player, so a Hunter may shoot exactly if the wolves killed him. */
function tellHunter(): ProtocolPart {
  const ask = [
    task("bitten.ask", movePair(secret("hunter"), A), movePair(bitten("seat"), B)),
    run("and"),
    step(
      words("bitten.look"),
      words("bitten.who"),
      peek("seat", [A], { [FACT.mayShoot]: isHeart(A) }),
      discard(A),
    ),
  ];
  return part(
    [
      each(words("dawn.each"), "seat", "dying", ask, 2),
      task("bitten.clear", forLiving(discard(bitten("seat")))),
    ],
    () => ({ pairs: 2, hunter: 1 }),
  );
}
