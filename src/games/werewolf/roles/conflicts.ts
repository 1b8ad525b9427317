import { POWERS, powersOf } from "./powers.js";
import type { Traits } from "./traits.js";

/** Why these traits cannot go together; nothing if they can. */
export function conflicts(role: Traits): string[] {
  const { side, pack, special, meets, bound, night, day, wins, attackProof, diesWhenChecked } = role;
  const acts = night !== "nothing";
  const sideless = wins === "votedOut" || wins === "surviving";
  const [power] = powersOf(role);
  const reasons = [
    pack && side !== "werewolves" && 'one of the pack wins with the wolves, so its side is "werewolves"',
    pack && meets !== "pack" && 'one of the pack has to know who attacks, so it meets "pack"',
    pack && acts && `one of the pack spends the night on the attack, so it cannot also have night "${night}"`,
    pack && attackProof && "one of the pack cannot be attackProof, as the attack is its own",
    pack && wins !== "withSide" && "one of the pack cannot win alone, as it wins with the wolves",
    pack && day === "duel" && "a duel is fought against the pack, so one of the pack cannot duel",
    !pack && day === "blast" && "a blast shows its player to be a werewolf, so it needs pack: true",
    special && side !== "village" && "only a role on the village's side can be one of its special roles",
    !pack &&
      sideless &&
      side !== "none" &&
      `a role that wins by "${wins}" wins in no other way, so its side is "none"`,
    !pack &&
      !sideless &&
      side === "none" &&
      'a role on no side could not win; give it a side, or wins "votedOut" or "surviving"',
    attackProof &&
      acts &&
      `an attackProof role cannot have night "${night}", as nothing at night could stop it`,
    wins === "surviving" &&
      acts &&
      `a role that wins by "surviving" counts for no side, and cannot have night "${night}"`,
    diesWhenChecked &&
      !attackProof &&
      "diesWhenChecked needs attackProof: true, or a check and an attack could both kill it",
    diesWhenChecked &&
      role.onDeath === "shoot" &&
      "a role that dies when checked cannot shoot, as it is not told what it died of",
    diesWhenChecked &&
      wins === "firstToFall" &&
      'a role that dies when checked cannot win by "firstToFall", as it is not told what it died of',
    role.votedOut === "spared" &&
      (wins === "votedOut" || wins === "firstToFall") &&
      `a role that the vote spares cannot win by dying of it (wins "${wins}")`,
    power &&
      (bound || meets === "kin") &&
      `only one seat may ${POWERS[power].does}, and a role that ${bound ? "is bound" : 'meets "kin"'} has more`,
  ];
  return reasons.filter((reason) => typeof reason === "string");
}
