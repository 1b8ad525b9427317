/** Worksheets for the paper's three subprotocols. */
import { repeated, span } from "../../../../../base/lists.js";
import {
  announce,
  choose,
  each,
  mix,
  moveAll,
  peek,
  step,
  turnUp,
} from "../../../../../cards/script/build.js";
import { across, cond, filter, list, packets, place } from "../../../../../cards/script/expr.js";
import type { Bundle, Node, PackedPile, Place } from "../../../../../cards/script/types.js";
import { type Action, actProcedures, runAction } from "../act.js";
import { isHeart, NO, numberCard, packed, words, YES } from "../cards.js";
import { judgeProcedure, runJudgment } from "../judge.js";
import { forLiving, point } from "../living.js";
import { actNeeds, shareNeeds, stockBundle } from "../needs.js";
import { hand, numbers, QUEUE, tray } from "../places.js";
import { task } from "../primitives.js";
import { runShare, seatsReceived, shareProcedure } from "../share.js";
import { seatBundles } from "./gates.js";
import type { Lesson } from "./lesson.js";

function roleBundles(roles: string[], piles: (role: string, seat: number) => PackedPile[]): Bundle[] {
  return roles.map((role, index) => ({
    owner: "role",
    role,
    name: words(`lesson.role.${role}`),
    piles: piles(role, index + 1),
  }));
}

function deal(...places: Place[]): Node {
  return step(
    words("lesson.deal", { halves: places.length > 1 }),
    "helper",
    mix("deal", [packets("seat", "alive", ...places)]),
  );
}

const others = (seat: number, seats: number): number[] => span(1, seats).filter((other) => other !== seat);

export function shareLesson(seats: number): Lesson {
  const own = (seat: number): PackedPile[] => [
    ...packed(hand(seat), [numberCard(seat)], seats - 1),
    ...packed(tray(seat), NO),
    ...packed(numbers(seat), [numberCard(seat)]),
  ];
  const join = choose("seat", tray("seat"), "join", cond("choice", list(2, 1), list(1, 2)));
  const look = peek("seat", [hand("seat")], { sharers: seatsReceived("seat", seats) });
  return {
    name: "share",
    seats,
    bundles: [...seatBundles(seats, own), ...stockBundle(shareNeeds(seats, 1))],
    body: [
      step(words("lesson.share.join"), "all", forLiving(join)),
      runShare(1),
      step(words("lesson.share.look"), "all", forLiving(look)),
    ],
    procedures: { share: shareProcedure(seats) },
    options: () => [0, 1],
    rule: (answers) => ({
      announced: [],
      learned: answers.map((joined, index) =>
        joined ? others(index + 1, seats).filter((other) => answers[other - 1]) : [],
      ),
    }),
  };
}

export function actLesson(seats: number): Lesson {
  const action: Action = { does: "yes", counted: true };
  const roles = ["chooser", ...repeated("bystander", seats - 1)];
  const pairs = (role: string, seat: number): PackedPile[] =>
    packed(hand(seat), [...(role === "chooser" ? YES : NO), ...repeated(NO, seats - 1).flat()]);
  const own = (seat: number): PackedPile[] => [
    ...packed(tray(seat), NO),
    ...packed(numbers(seat), [numberCard(seat)]),
  ];
  return {
    name: "act",
    seats,
    bundles: [
      ...roleBundles(roles, pairs),
      ...seatBundles(seats, own),
      ...stockBundle(actNeeds(seats, action)),
    ],
    body: [
      deal(hand("seat")),
      step(words("lesson.act.point"), "all", point("target")),
      runAction(action),
      task(
        "lesson.act.show",
        turnUp(across("seat", "alive", tray("seat"))),
        announce("chosen", filter("seat", "alive", isHeart(tray("seat")))),
      ),
    ],
    procedures: actProcedures(seats, [action]),
    options: (seat, role) => (role === "chooser" ? others(seat, seats) : [0]),
    rule: (answers) => ({ announced: answers.filter(Boolean) }),
  };
}

export function judgeLesson(seats: number): Lesson {
  const judgment = { id: 1, fact: "marked" };
  const roles = ["judge", "marked", ...repeated("bystander", seats - 2)];
  const values = (seat: number | string): Place => place("values", seat);
  const blind = ["club", "club"];
  const piles = (role: string, seat: number): PackedPile[] => [
    ...packed(hand(seat), [...(role === "judge" ? YES : blind), ...repeated(blind, seats - 1).flat()]),
    ...packed(values(seat), role === "marked" ? YES : NO, seats),
  ];
  return {
    name: "judge",
    seats,
    bundles: roleBundles(roles, piles),
    body: [
      deal(hand("seat"), values("seat")),
      step(words("lesson.judge.look"), "all", forLiving(peek("seat", [values("seat")]))),
      step(words("lesson.judge.point"), "all", point("target")),
      each(words("lesson.judge.each"), "judged", "alive", [
        task("lesson.judge.queue", moveAll(values("judged"), QUEUE)),
        runJudgment(judgment, "judged"),
      ]),
    ],
    procedures: { judge: judgeProcedure([judgment]) },
    options: (seat, role) => (role === "judge" ? [0, ...others(seat, seats)] : [0]),
    rule: (answers, dealt) => ({
      announced: [],
      learned: answers.map((target) => (dealt[target - 1] === "marked" ? [1] : [])),
    }),
  };
}
