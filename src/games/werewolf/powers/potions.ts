/** The Witch's power: is shown the attack's victim, heals once in a game, and poisons once. */
import type { Rules } from "../ruleset/types.js";
import type { Cheat, Night, NightPower, Player, Targets } from "./power.js";

export interface Move {
  heal?: boolean;
  poison?: number;
}

const spentOnce = (tonight: number, before: number): number => Number(tonight > 0 || before > 0);

const mayHealHerself = ({ witchSelfHeal }: Rules, firstNight: boolean): boolean =>
  witchSelfHeal === "always" || (witchSelfHeal === "firstNight" && firstNight);

/** The victim that she is shown in private when the dawn is silent, or 0. */
function shownInPrivate({ effects: { attack, shield }, rules, role }: Night<Move>): number {
  const safe = attack === shield || role(attack)?.attackProof;
  return safe && rules.guardAndHeal === "lives" ? 0 : attack;
}

/** The seat that she may heal, or 0. An open dawn names every victim. */
const shown = (night: Night<Move>): number =>
  night.rules.openDawn ? night.effects.attack : shownInPrivate(night);

/** The seat that she may not poison, or 0. An open dawn forbids no more than a silent one, so that a legal game stays legal. */
const spared = shownInPrivate;

/** Whom a player takes for the victim. It is not the move's when someone has slipped or tampered. */
function victimSeen({ known, about, effects, learned }: Player<Move>): number {
  if (!known.rules.openDawn) return learned;
  return typeof about === "number" ? about : effects.attack;
}

function heals(player: Player<Move>): number {
  const { known, move, seat } = player;
  const victim = victimSeen(player);
  const allowed = victim !== seat || mayHealHerself(known.rules, known.firstNight);
  return Number(move.heal === true && known.alive.includes(victim) && allowed);
}

function poisons(player: Player<Move>): number {
  const { known, move, effects } = player;
  const victim = victimSeen(player);
  // An open dawn forbids poison at the victim only where a silent one would have shown him to her.
  const unshown = victim === effects.shield && known.rules.guardAndHeal === "lives";
  const meant = known.rules.openDawn && (victim === effects.attack || unshown);
  return move.poison === victim && !meant ? 0 : (move.poison ?? 0);
}

function cheats(night: Night<Move>, { other, dead }: Targets): Cheat<Move>[] {
  const { village, rules, seat } = night;
  const [hasHeal, hasPoison] = [!village.carried.heal, !village.carried.poison];
  const victim = spared(night);
  const all: Cheat<Move>[] = [
    { when: !hasHeal, rule: "potionsOnce", deed: "heals a second time", does: { heal: true } },
    {
      when: !hasPoison,
      rule: "potionsOnce",
      deed: `poisons a second time, seat ${other}`,
      does: { poison: other },
    },
    {
      when: hasHeal && !mayHealHerself(rules, village.firstNight),
      rule: "selfHeal",
      deed: "heals herself",
      does: { heal: true },
      arranged: { attack: seat, shield: 0 },
      as: { rules: { ...rules, witchSelfHeal: "always" } },
    },
    {
      when: hasHeal && hasPoison && !rules.witchBothPotions,
      rule: "bothPotions",
      deed: `heals, and poisons seat ${other}`,
      does: { heal: true, poison: other },
    },
    {
      when: hasPoison && dead,
      rule: "targets",
      deed: `poisons the dead seat ${dead}`,
      does: { poison: dead },
    },
    {
      when: hasPoison && victim,
      rule: "targets",
      deed: `poisons seat ${victim}, whom she was shown`,
      does: { poison: victim },
      // Without `learn`, she pays no heed to the card that names the victim.
      answers: ({ answer }) => ({ answer }),
    },
  ];
  return all.map((cheat) => ({ ...cheat, given: { heal: false, poison: 0 } }));
}

export const potions: NightPower<Move> = {
  does: "hold the potions",
  slots: ["guardAndHeal", "witchSelfHeal", "witchBothPotions", "guarded", "proof", "openDawn"],
  choices: {
    heal: {
      takes: "yes",
      effect: "heal",
      passes: 3,
      objection(night) {
        const { village, rules, seat, name } = night;
        if (village.carried.heal) return `the ${name}'s healing potion is spent`;
        const victim = shown(night);
        if (!victim) return `the ${name} heals only a victim she was shown, and she was shown none`;
        const barred = victim === seat && !mayHealHerself(rules, village.firstNight);
        return barred && `the ${name} may not heal herself (witchSelfHeal is "${rules.witchSelfHeal}")`;
      },
      carry: spentOnce,
    },
    poison: {
      takes: "seat",
      effect: "poison",
      verb: "poisons",
      sparesVictim: true,
      passes: 4,
      objection(night) {
        const { village, rules, move, name } = night;
        if (village.carried.poison) return `the ${name}'s poison is spent`;
        if (move.heal && !rules.witchBothPotions)
          return `the ${name} may not use both potions in one night (witchBothPotions is false)`;
        return (
          move.poison === spared(night) && `poison may not be aimed at the victim that the ${name} was shown`
        );
      },
      carry: spentOnce,
    },
  },
  learns: { fact: "victim", answer: (night) => (night.rules.openDawn ? undefined : shownInPrivate(night)) },
  replies: {
    heal: heals,
    poison: poisons,
    throwRescue: heals,
    pickPoison: poisons,
    blame: (player) => [player.about].flat().indexOf(poisons(player)) + 1,
  },
  ownQuestion: {
    name: "potions",
    /** 1 to heal and the seat to poison, as a list. */
    reply(player) {
      const both = [heals(player), poisons(player)];
      return both.some(Boolean) ? both : 0;
    },
  },
  cheats,
  wastes: [["heal"], ["heal", "poison"]],
  firstNightDiffers: ({ witchSelfHeal }) => witchSelfHeal === "firstNight",
};
