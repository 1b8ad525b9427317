/**
 * A role that wins by surviving counts for neither side, so while roles are hidden the wolves cannot always tell that
 * they have won. The attacker says whether they have if that role lives, the role says that it lives, and only the
 * two together show.
 */
import {
  call,
  forEach,
  move,
  moveAll,
  say,
  set,
  shuffle,
  step,
  turnUpTop,
  when,
} from "../../../../../cards/script/build.js";
import { and, first, lt, mod, not, packets, range, read, size } from "../../../../../cards/script/expr.js";
import type { Node, Procedure } from "../../../../../cards/script/types.js";
import type { CastRole } from "../../../roles/traits.js";
import { roleName } from "../../common/chapters.js";
import { ASK } from "../../common/contract.js";
import { gameOver } from "../../pocket-and-quick/deaths.js";
import { byTwo, mixByRole, mixHome, sortHands } from "../../pocket-and-quick/gestures.js";
import { at, row } from "../../pocket-and-quick/places.js";
import { DEALER, foulIf } from "../../pocket-and-quick/plan.js";
import { hasTally } from "../../pocket-and-quick/tally.js";
import { attackersHand, chooseSeat, findAttacker, handOf } from "../hands.js";
import { admit } from "../overreach.js";
import type { QuickPlan, QuickPower } from "../part.js";

const TWO = range(1, 2);

export const surviving: QuickPower = {
  part(plan, role) {
    if (plan.rules.revealOnDeath || hasTally(plan)) return { design: "proof" };
    return {
      design: "proof",
      judge: () => judge(plan, role),
      overreach: () => [role, ...plan.pack].map((asked) => admit("wins", asked, "brink")),
    };
  },
};

/** Adds the procedure "brink", and returns the steps that call it after a death. */
function judge(plan: QuickPlan, role: CastRole): Node[] {
  plan.procedures.brink = brinkProcedure(plan, role);
  const parity = plan.rules.wolvesWin === "parity";
  const most = (parity ? 2 : 1) * plan.wolves + 1;
  const close = and(lt(size("alive"), most + 1), parity ? mod(size("alive"), 2) : 1);
  return [when(say("quick.if.brink", { most, parity }), close, [call("brink")])];
}

function brinkProcedure(plan: QuickPlan, role: CastRole): Procedure {
  const [attacker, survivor] = [attackersHand(plan), handOf(plan, role)];
  const [one, two] = [attacker, survivor].map(({ cards }) => cards.slice(0, 2)) as [string[], string[]];
  plan.stock.push({ area: "spare.one", cards: two.slice(1) });
  const args = {
    ...plan.names,
    role: roleName(role),
    attacker: attacker.name,
    survivor: survivor.name,
    parity: plan.rules.wolvesWin === "parity",
    wolves: plan.wolves > 1,
  };
  const chosen = at("pairs", "column");
  return {
    title: say("quick.brink.title", args),
    prefix: "F",
    body: [
      step(say("quick.brink.choose", args), "living", chooseSeat(plan, ASK.brink, true, "alive")),
      mixByRole(plan, ["hand"]),
      ...findAttacker(plan, attacker.king),
      step(
        say("quick.brink.lay", args),
        DEALER,
        move(survivor.place, at("aside")),
        move(at("spare.one"), at("pairs", 1)),
        move(survivor.place, at("pairs", 2)),
      ),
      step(say("quick.brink.deal", args), DEALER, forEach("c", TWO, move(attacker.place, at("pairs", "c")))),
      byTwo(
        say("quick.brink.mix"),
        { op: "mix", how: "scramble", groups: [[packets("c", TWO, at("pairs", "c"))]], cards: 2 },
        turnUpTop(row("pairs", TWO)),
      ),
      step(
        say("quick.brink.open", args),
        DEALER,
        set("column", first("c", TWO, read(at("pairs", "c"), attacker.king))),
        foulIf(not("column"), "handOrder"),
        { op: "turn", side: "up", places: [chosen], count: 2 },
        set("both", read(chosen, survivor.king, 1)),
      ),

      step(
        say("quick.brink.shuffle"),
        DEALER,
        forEach("c", TWO, move(at("pairs", "c"), at("shown")), moveAll(at("pairs", "c"), at("aside"))),
        shuffle(at("aside")),
      ),
      step(
        say("quick.brink.sort", args),
        DEALER,
        ...sortHands(
          [at("shown"), at("aside")],
          [
            { to: attacker.place, cards: one },
            { to: survivor.place, cards: two },
          ],
          { place: at("spare.one"), cards: two.slice(1) },
        ),
      ),
      mixHome(plan, ["role", "hand"]),
      when(say("quick.if.both"), "both", [gameOver()]),
    ],
  };
}
