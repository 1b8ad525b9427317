/** What everyone at the table knows, and so which answers to a question are possible. It never decides an outcome. */
import { span, sum } from "../../../../base/lists.js";
import type { Value } from "../../../../cards/script/types.js";
import type { Effect } from "../../../../games/werewolf/powers/power.js";
import { ASK, NEWS, winnerNumber } from "../../../../games/werewolf/protocols/common/contract.js";
import { hasEffect } from "../../../../games/werewolf/roles/powers.js";
import type { CastRole } from "../../../../games/werewolf/roles/traits.js";
import type { Ruleset } from "../../../../games/werewolf/ruleset/types.js";
import { ABOUT_CLAIMANT, CLAIMS, type Trait } from "./claims.js";
import { type Asking, BEGIN, type Prompt } from "./prompts.js";

/** The possible answers. With `several`, an answer is a list of so many of the values. */
export interface Choices {
  values: number[];
  /** Whether the values other than 0 are seats. */
  seats?: boolean;
  several?: { least: number; most: number };
}

const isWolf: Trait = ({ pack }) => pack;

const yesOrNo = (possible: boolean): Choices => ({ values: possible ? [1, 0] : [0] });
const seatOrNobody = (seats: readonly number[]): Choices => ({ values: [...seats, 0], seats: true });

export class Village {
  alive: number[];
  /** The number that each seat goes by, or 0 if that has been thrown. */
  numbers: readonly number[];
  readonly roles = new Map<number, CastRole>();
  readonly voteless = new Set<number>();
  private readonly claims: { question: string; seat: number }[] = [];
  /** The procedures of the flow that have been gone through. */
  private readonly past = new Set<string>();
  private healed = false;
  /** Whether the last answer was someone's word, which the cards have yet to bear out. */
  private onTrust = false;

  constructor(
    private readonly ruleset: Pick<Ruleset, "players" | "rules">,
    readonly cast: readonly CastRole[],
  ) {
    this.numbers = this.alive = span(1, ruleset.players);
  }

  hear(prompt: Prompt, answer: Value = 0): void {
    if (prompt.prompt === "numbers") this.numbers = prompt.numbers;
    if (prompt.prompt === "shown" && prompt.what === "healed") this.healed ||= answer === 1;
    if (prompt.prompt === "done") this.past.add(prompt.procedure);
    if (prompt.prompt === "ask" || prompt.prompt === "whether")
      this.onTrust = answer !== 0 && (prompt.prompt === "whether" || prompt.question === ASK.call);
    if (prompt.prompt === "news" && prompt.what === NEWS.death)
      this.alive = this.alive.filter((seat) => seat !== prompt.value);
    if (prompt.prompt === "news" && prompt.what === NEWS.spared) this.voteless.add(Number(prompt.value));
    if (prompt.prompt === "role") this.roles.set(prompt.seat, this.role(prompt.roles[Number(answer) - 1]));
    if (prompt.prompt === "ask" && answer) {
      const seat = Number(ABOUT_CLAIMANT.includes(prompt.question) ? prompt.about : answer);
      this.claims.push({ question: prompt.question, seat });
    }
  }

  role(id: string | undefined): CastRole {
    const role = this.cast.find((one) => one.id === id);
    if (!role) throw new Error(`the role ${id} is not in the game`);
    return role;
  }

  choices(prompt: Asking): Choices {
    switch (prompt.prompt) {
      case "ask":
        return this.answersTo(prompt.question, [prompt.about].flat());
      case "victims":
        return { values: this.alive, seats: true, several: this.toll(prompt.onHonour) };
      case "shown":
        return this.inPile(prompt);
      case "either":
        return { values: prompt.seats, seats: true };
      case "follower":
        return seatOrNobody(this.alive);
      case "role": {
        const possible = this.rolesOf(prompt.seat).map(({ id }) => id);
        return { values: prompt.roles.flatMap((id, at) => (possible.includes(id) ? at + 1 : [])) };
      }
      case "winner":
        return { values: this.winnersAmong(prompt.among) };
      case "whether":
        return yesOrNo(!prompt.ends || this.mayBeOver());
      case "begin":
        return { values: [...(prompt.practice ? [BEGIN.practise] : []), BEGIN.deal, BEGIN.dealt] };
      case "practice":
      case "over":
        return { values: [1] };
      default:
        return yesOrNo(true);
    }
  }

  private answersTo(question: string, about: readonly number[]): Choices {
    const others = this.alive.filter((seat) => !about.includes(seat));
    const able = (claim: string, seats: readonly number[]): number[] =>
      seats.filter((seat) => this.mayClaim(claim, seat));
    switch (question) {
      case ASK.call:
        return this.alive.length > 1 ? yesOrNo(this.mayBeOver()) : { values: [1] };
      // A tie matters only while someone could die of it.
      case ASK.tie:
        return yesOrNo(able(ASK.scapegoat, this.alive).length > 0);
      case ASK.reprieve:
        return yesOrNo(able(question, about).length > 0);
      case ASK.shot:
        return seatOrNobody(able(question, about).length ? others : []);
      case ASK.martyr:
        return seatOrNobody(able(question, about));
      case ASK.duel:
      case ASK.blast:
        return { values: others, seats: true };
      default:
        return seatOrNobody(question in CLAIMS ? able(question, this.alive) : this.alive);
    }
  }

  private seatsWith = (trait: Trait): number => sum(this.cast.filter(trait).map(({ count }) => count));

  private shownWith = (trait: Trait): number[] =>
    [...this.roles].flatMap(([seat, role]) => (trait(role) ? seat : []));

  private mostLiving = (trait: Trait): number =>
    this.seatsWith(trait) - this.shownWith(trait).filter((seat) => !this.alive.includes(seat)).length;

  /** The seats that have shown a card to answer this question. */
  private claimants = (question: string): number[] =>
    this.claims.flatMap((claim) => (claim.question === question ? claim.seat : []));

  private mayClaim(question: string, seat: number): boolean {
    const late: Trait = ({ wins }) =>
      question === ASK.reprieve && wins === "firstToFall" && this.past.has("day");
    const able = this.rolesOf(seat).some((role) => CLAIMS[question]?.(role) && !late(role));
    return able && !this.claimants(question).includes(seat);
  }

  /** The roles that a seat may have, by the cards that it and the others have shown. */
  private rolesOf(seat: number): CastRole[] {
    const known = this.roles.get(seat);
    if (known) return [known];
    const fits = (role: CastRole, [question, trait]: [string, Trait]): boolean => {
      const shown = new Set([...this.shownWith(trait), ...this.claimants(question)]);
      return shown.has(seat) ? trait(role) : !trait(role) || shown.size < this.seatsWith(trait);
    };
    return this.cast.filter(
      (role) =>
        this.shownWith((other) => other === role).length < role.count &&
        Object.entries(CLAIMS).every((claim) => fits(role, claim)),
    );
  }

  private get isAttackDue(): boolean {
    return this.ruleset.rules.firstNightAttack || this.past.has("night");
  }

  private livingWith = (...effects: Effect[]): number =>
    this.mostLiving((role) => hasEffect(role, ...effects));

  /** Where poison has no pile of its own, it comes up among the attacks. */
  private inPile({ what, readings }: Extract<Asking, { prompt: "shown" }>): Choices {
    const upTo = (most: number, values: number[]): Choices => ({
      values,
      seats: true,
      several: { least: 0, most },
    });
    if (what === "guarded") return yesOrNo(this.livingWith("shield") > 0);
    if (what === "healed") return yesOrNo(this.livingWith("heal") > 0 && !this.healed);
    if (what === "poisoned") return upTo(this.livingWith("poison"), this.alive);
    const others = readings.includes("poisoned") ? 0 : this.livingWith("poison");
    return upTo(
      Number(this.isAttackDue) + others,
      this.alive.filter((seat) => this.numbers[seat - 1]),
    );
  }

  /** How many the cards of a night can doom. */
  private toll(onHonour: boolean): { least: number; most: number } {
    const { wolvesMayPass } = this.ruleset.rules;
    const attack = this.isAttackDue;
    const stoppers = this.mostLiving((role) => hasEffect(role, "shield", "heal") || role.attackProof);
    const killers = this.livingWith("poison");
    const checked = Math.min(
      this.livingWith("inspect"),
      this.mostLiving(({ diesWhenChecked }) => diesWhenChecked),
    );
    return {
      least: Number(attack && !onHonour && !wolvesMayPass && !stoppers),
      most: Number(attack) + killers + checked,
    };
  }

  /** 0 stands for a game that was stopped too soon. */
  private winnersAmong(winners: readonly number[]): number[] {
    const alone = [...this.claimants(ASK.reprieve), ...this.claimants(ASK.martyr)]
      .flatMap((seat) => (this.alive.includes(seat) ? [] : this.rolesOf(seat).map(winnerNumber)))
      .filter((winner) => winners.includes(winner));
    if (alone.length) return alone;
    const possible = winners.filter((winner) => this.mayHaveWon(winner));
    return this.onTrust || !possible.length ? [...possible, 0] : possible;
  }

  private mayHaveWon(winner: number): boolean {
    const { players, rules } = this.ruleset;
    const [living, wolves] = [this.alive.length, this.mostLiving(isWolf)];
    const survivors = this.mostLiving(({ wins }) => wins === "surviving");
    const lone = this.cast.find((role) => winnerNumber(role) === winner);
    if (lone) return lone.wins === "surviving" && survivors > 0;
    if (winner === winnerNumber("village")) {
      const unseenDead = span(1, players).filter(
        (seat) => !this.alive.includes(seat) && !this.roles.has(seat),
      );
      return wolves <= unseenDead.length;
    }
    if (winner !== winnerNumber("werewolves")) return true;
    if (rules.wolvesWin === "eitherGroup") return wolves > 0 && living < players;
    return wolves > 0 && (rules.wolvesWin === "parity" ? 2 * wolves : wolves) >= living - survivors;
  }

  /** With two left, the Lovers may have won. */
  private mayBeOver(): boolean {
    const sides = (["village", "werewolves"] as const).map(winnerNumber);
    return this.alive.length <= 2 || sides.some((side) => this.mayHaveWon(side));
  }
}
