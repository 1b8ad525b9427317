/** A role's name and rule, worded from its traits. */
import { say } from "../../../../cards/script/build.js";
import type { Say, SayArg } from "../../../../cards/script/types.js";
import { FILLER } from "../../roles/declarations.js";
import { type CastRole, isDisguised, isPlain, type RoleDeclaration } from "../../roles/traits.js";
import { castOf, hasPower, holderOf, packSize } from "../../ruleset/cast.js";
import type { Ruleset } from "../../ruleset/types.js";

export const roleName = ({ id, name, own }: RoleDeclaration): Say =>
  own ? say("werewolf.typed", { text: name }) : say(`werewolf.role.${id}`);

/** "Seer", or "Werewolves" for several. */
export const roleNames = (role: RoleDeclaration, count: number): Say =>
  count === 1 ? roleName(role) : say("werewolf.typed", { text: role.plural });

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
  const [checking, proof] = [holderOf(ruleset, "check"), holderOf(ruleset, "attackProof")];
  const checker = checking ? roleName(checking) : false;
  const poisonable = hasPower(ruleset, "potions", "kill");
  const { firstNightAttack, guardSelf, guardRepeat, guardAndHeal, witchSelfHeal, witchBothPotions } = rules;
  const night: Record<CastRole["night"], Record<string, SayArg> | undefined> = {
    nothing: undefined,
    check: { wolf },
    seek: { checker },
    guard: { guardSelf, guardRepeat },
    potions: {
      guardAndHeal,
      witchSelfHeal,
      witchBothPotions,
      guarded: hasPower(ruleset, "guard"),
      proof: proof ? roleName(proof) : false,
    },
    kill: { guarded: hasPower(ruleset, "guard"), healed: hasPower(ruleset, "potions") },
    autopsy: { wolf },
    match: {},
  };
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
    [`night.${role.night}`]: night[role.night],
    [`day.${role.day}`]: role.day !== "nothing" && { wolf },
    spared: role.votedOut === "spared" && {},
    tie: role.onTie === "dies" && {},
    shoot: role.onDeath === "shoot" && {
      poisonable,
      poisoned: rules.poisonedHunterShoots,
      killer: hasPower(ruleset, "kill"),
    },
    attackProof: role.attackProof && { checker: role.diesWhenChecked && checker },
    disguised: isDisguised(role) && checker && { checker, wolf, pack: role.pack },
    ally: !role.pack && role.side === "werewolves" && { wolf, wolves, stranger: role.meets !== "pack" },
    [`wins.${role.wins}`]: role.wins !== "withSide" && {
      firstNightAttack,
      poisonable,
      lovers: hasPower(ruleset, "match"),
    },
  };
  const said = Object.entries(clauses).flatMap(([key, args]) =>
    args ? [say(`werewolf.rule.${key}`, args)] : [],
  );
  const plain = rules.wolvesWin === "eitherGroup" && isPlain(role) && role.id !== FILLER;
  return say("werewolf.rule", { said, plain, ...role.own });
}
