/** A role's name and rule, worded from its traits. */
import { say } from "../../../../cards/script/build.js";
import type { Say, SayArg } from "../../../../cards/script/types.js";
import { FILLER } from "../../roles/declarations.js";
import { hasEffect, pairsLovers, ruleSlotsOf } from "../../roles/powers.js";
import { type CastRole, isDisguised, isPlain, type RoleDeclaration } from "../../roles/traits.js";
import { castOf, holderOf, packSize, pluralOf } from "../../ruleset/cast.js";
import type { Ruleset } from "../../ruleset/types.js";

export const roleName = ({ id, name, own }: RoleDeclaration): Say =>
  own ? say("werewolf.typed", { text: name }) : say(`werewolf.role.${id}`);

/** "Seer", or "Werewolves" for several. */
export function roleNames(role: RoleDeclaration, count: number): Say {
  if (count === 1) return roleName(role);
  if (!role.own) return say("werewolf.several", { role: roleName(role) });
  const stated = role.plural !== pluralOf(role.name);
  return stated
    ? say("werewolf.typed", { text: role.plural })
    : say("werewolf.several.typed", { role: roleName(role), english: role.plural });
}

/** What one of the pack and several are called, when it has only the ruleset's own roles. Templates fall back on Werewolf. */
export function packWords(ruleset: Ruleset): Record<string, SayArg> {
  const pack = castOf(ruleset).filter((role) => role.pack);
  const [most] = pack.toSorted((a, b) => b.count - a.count);
  return most && pack.every(({ own }) => own) ? { one: roleName(most), several: roleNames(most, 2) } : {};
}

/** What the role does in this game, said to its player, with the house rules that bear on it. */
export function roleRule(ruleset: Ruleset, role: CastRole): Say {
  const { rules } = ruleset;
  const pack = packWords(ruleset);
  const [wolf, wolves] = [say("werewolf.wolf", pack), say("werewolf.wolves", pack)];
  const cast = castOf(ruleset);
  const [checking, proof] = [cast.find((one) => hasEffect(one, "inspect")), holderOf(ruleset, "attackProof")];
  const checker = checking ? roleName(checking) : false;
  const poisoners = cast.filter((one) => hasEffect(one, "poison"));
  const poisonable = poisoners.length > 0;
  const { firstNightAttack } = rules;
  const slots = {
    ...rules,
    wolf,
    checker,
    proof: proof ? roleName(proof) : false,
    guarded: cast.some((one) => hasEffect(one, "shield")),
    healed: cast.some((one) => hasEffect(one, "heal")),
  };
  const night = Object.fromEntries(ruleSlotsOf(role).map((slot) => [slot, slots[slot]]));
  const attack = {
    wolf,
    wolves,
    alone: packSize(ruleset) === 1,
    firstNightAttack,
    mayPass: rules.wolvesMayPass,
    anyone: rules.wolvesMayAttackWolves,
  };
  const clauses: Record<string, Record<string, SayArg> | false | undefined> = {
    pack: role.pack && attack,
    informed: !role.pack && role.meets === "pack" && { wolf },
    kin: role.meets === "kin" && { count: role.count - 1, others: roleNames(role, role.count - 1) },
    bound: role.bound && { other: roleName(role) },
    [`night.${role.night}`]: role.night !== "nothing" && night,
    [`day.${role.day}`]: role.day !== "nothing" && { wolf },
    spared: role.votedOut === "spared" && {},
    tie: role.onTie === "dies" && {},
    shoot: role.onDeath === "shoot" && {
      poisonable,
      poisoned: rules.poisonedHunterShoots,
      // A poisoner without potions is a lone killer to the players.
      killer: poisoners.some((one) => !hasEffect(one, "heal")),
    },
    attackProof: role.attackProof && { checker: role.diesWhenChecked && checker },
    disguised: isDisguised(role) && checker && { checker, wolf, pack: role.pack },
    ally: !role.pack && role.side === "werewolves" && { wolf, wolves, stranger: role.meets !== "pack" },
    [`wins.${role.wins}`]: role.wins !== "withSide" && {
      firstNightAttack,
      poisonable,
      lovers: cast.some(pairsLovers),
    },
  };
  const said = Object.entries(clauses).flatMap(([key, args]) =>
    args ? [say(`werewolf.rule.${key}`, args)] : [],
  );
  const plain = rules.wolvesWin === "eitherGroup" && isPlain(role) && role.id !== FILLER;
  return say("werewolf.rule", { said, plain, ...role.own });
}
