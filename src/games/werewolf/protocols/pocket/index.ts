/** The pocket protocol: a night of two counts and one shuffle, for casts in which nothing stops the attack. */
import { item } from "../../../../base/lists.js";
import { say } from "../../../../cards/script/build.js";
import type { Script } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import type { Ruleset } from "../../ruleset/types.js";
import { FACT } from "../common/contract.js";
import { facesOf, numberings, suitsOf } from "../pocket-and-quick/faces.js";
import { shuffleStep } from "../pocket-and-quick/gestures.js";
import { type Plan, words } from "../pocket-and-quick/plan.js";
import type { PowerPart } from "../pocket-and-quick/power-part.js";
import { assembleScript, type Protocol } from "../pocket-and-quick/script.js";
import { lookersOf, side } from "../pocket-and-quick/sides.js";
import { isPadded, makeBooks } from "./books.js";
import { night, oneNumber } from "./night.js";

const kills = ({ pack, night }: CastRole): boolean => pack || night === "kill";

function pack(plan: Plan, numbers: string[]): string[] {
  const { deck, room } = plan;
  const looks = (role: CastRole): boolean => lookersOf(plan).some((looker) => looker.role === role);
  const padded = isPadded(plan);
  plan.roleItems.push({
    area: "hand",
    size: (role) => 1 + (looks(role) && !padded ? 0 : room),
    // The Joker on top is what a player sees who has not counted, so that forgetting to shows nothing.
    cards: (role) => {
      if (kills(role)) return [deck.joker(1), ...numbers];
      return role.night === "match"
        ? [deck.joker(2), ...matchNumbers(plan)]
        : looks(role)
          ? [deck.joker(2)]
          : undefined;
    },
    changes: (role) => kills(role) || looks(role),
  });
  // A killer keeps a King for each number thrown, and two killers may spend two on one death.
  const kings = deck.assorted("king", "stock", plan.find({ night: "kill" }) ? 2 * room - 2 : room);
  plan.stock.push({ area: "kings", cards: kings });
  deck.limits.barred = [
    ...facesOf(suitsOf(), 13),
    ...(oneNumber(plan) ? [] : item(numberings(room, ["spades"]), 0)),
  ];
  plan.legend.push(
    {
      cards: [deck.joker(1), ...numbers.slice(0, 2)],
      say: say("pocket.legend.hand", { ...plan.names, room, cards: room + 1, standard: deck.standard }),
    },
    { cards: kings.slice(0, 1), say: say("pocket.legend.king") },
  );
  return kings;
}

const matchNumbers = (plan: Plan): string[] =>
  plan.deck.standard ? plan.deck.handNumbers("match", suitsOf("red")) : plan.deck.numbers("love");

/** Which secret move a role's card describes. */
const moveOf = ({ pack, night }: CastRole): string =>
  pack ? "pack" : night === "check" || night === "seek" ? "looks" : night;

function parts(plan: Plan): PowerPart[] {
  const [checkers, honour] = [plan.all({ night: "check" }), { targets: true }];
  const wolfish = side("check", plan.all({ seenAs: "werewolf" }));
  return [
    ...checkers.map((role) => ({ role, honour, looks: { side: wolfish, fact: FACT.seer } })),
    ...plan
      .all({ night: "seek" })
      .map((role) => ({ role, honour, looks: { side: side("seek", checkers), fact: FACT.seek } })),
    ...plan.all({ night: "kill" }).map((role) => ({ role, honour, poisons: true, mayRepeat: true })),
  ];
}

const POCKET: Protocol = {
  name: "pocket",
  parts,
  honour: (plan) => ({
    targets: !oneNumber(plan),
    attacker: plan.wolves > 1 && !oneNumber(plan),
    // Any one number will do, and the wolves could have chosen that victim themselves, unless it is one of them.
    mustAttack: !plan.rules.wolvesMayPass && plan.has("poisons") && !plan.rules.wolvesMayAttackWolves,
    peacefulNight: !plan.rules.firstNightAttack && plan.has("poisons"),
  }),
  move: (role, { wolves }) => say("pocket.move", { [moveOf(role)]: true, wolves: role.pack && wolves > 1 }),
  write(plan) {
    const numbers = plan.deck.handNumbers("kill", ["spades"]);
    const kings = pack(plan, numbers);
    // Kings of several suits would show, by the one that is missing, who kept it.
    if (plan.deck.standard) plan.chores = plan.firstChores = () => [shuffleStep("kings", words("by.anyone"))];
    return {
      night: night(plan, numbers, kings),
      match: () => ({ numbers: matchNumbers(plan), size: plan.room + 1 }),
      open: makeBooks(plan),
    };
  },
};

export function pocketScript(ruleset: Ruleset, box?: Ruleset): Script {
  return assembleScript(POCKET, ruleset, box);
}
