/** The time model, against motions counted by hand on a game of five. */
import { describe, expect, test } from "vitest";
import { loadRuleset } from "../../src/apps/cli/load.js";
import { cost } from "../../src/cards/cost/cost.js";
import { survey } from "../../src/cards/cost/survey.js";
import { TIME_MODEL } from "../../src/cards/cost/time-model.js";
import * as b from "../../src/cards/script/build.js";
import * as e from "../../src/cards/script/expr.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { formatCost } from "../../src/print/wording/cost-text.js";
import { wordCounter } from "../../src/print/wording/word-count.js";
import { createWording } from "../../src/print/wording/wording.js";
import { assets, fixture, words } from "../sheets/fixture.js";
import { compile } from "../support/werewolf.js";

const w = words("two words");
const [stock, spent] = [e.place("stock"), e.place("spent")];
const [role, ballot, ticket] = ["role", "ballot", "ticket"].map((area) => e.place(area, "p"));
const everyone = (...ops) => b.forEach("p", "alive", ...ops);
const pouches = e.packets("p", "alive", role, ballot);
const blind = { ...b.choose("p", ballot, "q", 0), blind: true };
const sortBallot = (p) =>
  b.sort([e.place("ballot", p)], { place: e.place("ballot", p), cards: ["mark", "n1", "n2"] });
const templates = new Map([...assets.templates, ["test.words.brief", "Say **this** aloud - now."]]);
const worded = (script) => cost(script, wordCounter(createWording(templates, script)));

describe("the seconds of a step, after its pause", () => {
  test.each([
    ["a deal by one player", w, [everyone(b.move(stock, ticket))], 5],
    ["everyone takes a card", "living", [everyone(b.move(stock, ticket))], 1],
    ["two players share a deal", 2, [everyone(b.move(stock, ticket))], 3],
    [
      "everyone does two things",
      "all",
      [everyone(b.move(stock, ticket)), b.turnUp(e.across("p", "alive", role))],
      2,
    ],
    ["cards are counted off", "helper", [b.move(stock, spent, { count: 3 })], 3],
    ["a pile goes as a block", "helper", [b.moveAll(stock, spent)], 1],
    ["all but the last card go as a block", "helper", [b.move(stock, spent, { count: 6 })], 2],
    ["the bottom card is at hand", "helper", [b.move(stock, spent, { skip: 6 })], 1],
    [
      "cards gathered each under the last",
      "helper",
      [
        everyone(b.move(stock, e.place("own", 0), { depth: e.sub("p", 1) })),
        b.moveAll(e.place("own", 0), stock),
      ],
      5 + 1,
    ],
    [
      "a pile is opened once for five cards",
      "helper",
      [everyone(b.move(role, stock, { depth: "p" }))],
      2 + 5,
    ],
    [
      "a look includes lifting the card",
      "living",
      [everyone(b.move(ballot, spent, { skip: 1 }), b.peek("p", [spent]), b.move(spent, ballot))],
      5,
    ],
    ["but not being dealt it", "living", [everyone(b.move(stock, ticket), b.peek("p", [ticket]))], 1 + 5],
    ["a card from inside a pile", "helper", [b.move(stock, spent, { skip: 2 })], 3],
    [
      "a helper mixes five packets of two piles",
      "helper",
      [b.mix("scramble", [pouches])],
      5 * (2 + 6.5 + 2) + 20,
    ],
    ["everyone fills one envelope", "all", [b.mix("assign", [pouches])], 2 + 6.5 + 2 + 20],
    [
      "one player fills a sixth",
      "all",
      [b.mix("scramble", [pouches, e.packet(stock)])],
      2 + 6.5 + 2 + 6.5 + 20,
    ],
    [
      "single cards need no envelopes",
      "helper",
      [b.mix("scramble", [e.packets("p", "alive", role)])],
      5 + 10 + 5,
    ],
    [
      "two envelopes need no bag",
      "helper",
      [b.mix("bisect", [e.packets("p", e.list(1, 2), ballot)])],
      2 * 6.5 + 10,
    ],
    ["everyone passes a packet", "all", [b.arrange([pouches], [])], 1],
    ["a helper sorts their piles", "helper", [b.arrange([pouches], [])], 10 * 2],
    ["a pile of seven is shuffled and turned up", "all", [b.shuffle(stock), b.turnUp(stock)], 10 + 7],
    ["it is turned down as one", "helper", [b.turnDown(stock)], 1],
    ["two players shuffle a pile each", 2, [b.shuffle(stock), b.shuffle(spent)], 10],
    ["a pile cannot be shuffled twice at once", 2, [b.shuffle(stock), b.shuffle(stock)], 20],
    ["one player sorts two hands", "helper", [sortBallot(1), sortBallot(2)], 12],
    ["three share each sorting", 3, [sortBallot(1), sortBallot(2)], 4],
    ["everyone looks", "living", [everyone(b.peek("p", [role]))], 5],
    ["two named players look", "all", [b.peek(1, [stock]), b.peek(2, [spent])], 5],
    ["one player looks twice", "all", [b.peek(1, [stock]), b.peek(1, [spent])], 10],
    ["everyone chooses by touch", "living", [everyone(blind)], 20],
  ])("%s", (_, by, ops, seconds) => {
    const step = typeof by === "number" ? { ...b.step(w, w, ...ops), hands: by } : b.step(w, by, ...ops);
    expect(survey(fixture({ night: [step] })).procedures.get("night").seconds).toBe(1.5 + seconds);
  });

  test("a choice by touch lasts as long as it takes to go through a thick pile", () => {
    const script = fixture({ night: [b.step(w, "living", everyone(blind))] });
    for (const { piles } of script.bundles.slice(0, 5)) piles[1].times = 10;
    expect(survey(script).procedures.get("night").seconds).toBe(1.5 + 30);
  });
});

describe("reading", () => {
  function paged() {
    const shuffle = () => b.step(w, "helper", b.shuffle(stock));
    const never = b.when(w, 0, [shuffle(), b.call("deaths", w), b.call("ending")]);
    const script = fixture({ night: [b.heading(w), b.call("gate", w), b.call("gate", w), never] });
    for (const name of ["gate", "deaths", "ending"])
      script.procedures[name] = { title: w, prefix: name, body: [shuffle()] };
    return script;
  }

  test("steps and words are those on the page, with a called part once and without deaths or the end", () => {
    expect(worded(paged())).toMatchObject({ stepsPerNight: 6, wordsPerNight: 12 });
  });

  test("a page that prints the lines to read aloud has their words too", () => {
    const script = paged();
    script.chapters.push({ chapter: "procedure", procedure: "night", layout: "page" });
    expect(worded(script).wordsPerNight).toBe(12 + 4 * 4);
  });

  test("each line to read aloud takes its time, which the step's own work does not include", () => {
    const nightOf = (chapters) => {
      const step = b.step(w, "helper", b.shuffle(stock));
      const script = fixture({ night: [step] });
      script.chapters.push(...chapters);
      const { procedures, stepSeconds } = survey(script);
      return [procedures.get("night").seconds, stepSeconds.get(step)];
    };
    expect(nightOf([])).toEqual([11.5, 11.5]);
    expect(nightOf([{ chapter: "procedure", procedure: "night", layout: "page" }])).toEqual([14.5, 11.5]);
  });

  test("a script's landmarks say which procedure is its night, and which is counted apart", () => {
    const script = paged();
    expect(cost({ ...script, landmarks: {} }).minutesPerNight).toBeNull();
    expect(cost({ ...script, landmarks: { secretPhase: "night" } }).shufflesPerNight).toBe(2);
    expect(cost({ ...script, landmarks: { secretPhase: "night", elimination: "gate" } })).toMatchObject({
      shufflesPerNight: 0,
      shufflesPerDeath: 1,
    });
  });

  test("a first night is half as long again, and its words are read", () => {
    const script = fixture({
      night: [b.step(words("word ".repeat(300)), "helper", ...Array(12).fill(b.shuffle(stock)))],
    });
    expect(worded(script)).toMatchObject({ minutesPerNight: 2, minutesFirstNight: 5 });
  });

  test("without all of the wording, no figure is given that depends on it", () => {
    const unknown = {
      wordsPerNight: null,
      minutesFirstNight: null,
      minutesFirstGame: null,
      stepsPerNight: 2,
    };
    const script = fixture({
      night: [b.step(w, "all"), b.step(b.say("test.words", { text: b.say("gone") }), "all")],
    });
    expect(worded(script)).toMatchObject(unknown);
    expect(cost(script)).toMatchObject(unknown);
  });
});

test("a new group reads, practises as far as the first card shown, sets up and plays a night before its first day", () => {
  const hundred = words("word ".repeat(100));
  const shuffles = (count) => Array(count).fill(b.shuffle(stock));
  const script = fixture({
    night: [
      b.step(hundred, "helper", ...shuffles(6), b.turnUpTop(stock)),
      b.step(hundred, "helper", ...shuffles(6)),
    ],
  });
  script.procedures.setup.body = [b.step(hundred, "helper", ...shuffles(3))];
  script.procedures.day = { title: w, prefix: "D", body: [b.step(hundred, "helper", ...shuffles(9))] };
  const prose = { chapter: "text", title: w, body: [words("word ".repeat(150))] };
  script.chapters = [prose, { chapter: "procedure", procedure: "day" }, prose];
  const firstDay = (...repeat) => worded({ ...script, flow: { first: ["setup"], repeat } }).minutesToFirstDay;
  const [reading, practice, setUp, night] = [180, 62.5, 31.5, 62.5 + 61.5];
  expect(firstDay("night", "day")).toBeCloseTo((reading + 1.5 * (practice + setUp + night)) / 60, 0.9);
  expect(firstDay("day", "night")).toBeCloseTo((reading + 1.5 * (practice + setUp)) / 60, 0.9);
});

describe("around the nights", () => {
  test("44 cards in 11 bundles are sorted, stacked and put in envelopes, and the rest of 15 decks dealt aside", () => {
    expect(cost(fixture())).toMatchObject({ minutesToPack: 3.4, minutesToReset: 3.4 });
    expect(cost(fixture({ deck: "standard" }))).toMatchObject({ minutesToPack: 16.2, minutesToReset: 3.4 });
  });

  test("a script's own reset takes the place of packing again, and is no part of its flow", () => {
    const script = fixture();
    script.procedures.reset = { title: w, prefix: "R", body: [b.step(w, "helper", b.shuffle(stock))] };
    const { minutesToReset, procedures } = cost(script);
    expect([minutesToReset, Object.keys(procedures)]).toEqual([0.2, ["setup", "night"]]);
  });

  test("a game of five is set-up, two rounds, and the talk of four and then of two", () => {
    const script = fixture({ night: [b.step(w, "helper", ...Array(6).fill(b.shuffle(stock)))] });
    const [setUp, night] = [1.5 + 72.5 + 1.5 + 1, 61.5];
    expect(cost(script).minutesToSetUp).toBeCloseTo(setUp / 60, 1);
    expect(cost(script).minutesPerGame).toBeCloseTo((setUp + 2 * night + 6 * 30) / 60, 1);
  });
});

test.each([
  ["classic-8", 14, 32],
  ["chinese-9", 29, 69],
])("%s under table is within a fifth of the motions counted in its booklet", (preset, practised, first) => {
  const found = worded(compileWerewolf(loadRuleset(preset, { protocol: "table" })).script);
  expect(Math.abs(found.minutesPerNight / practised - 1)).toBeLessThan(0.2);
  expect(Math.abs(found.minutesFirstNight / first - 1)).toBeLessThan(0.2);
});

test("the report calls its times an estimate and prints every assumption", () => {
  const script = fixture({ night: [b.step(w, "helper", b.shuffle(stock))] });
  const timeModel = Object.fromEntries(Object.keys(TIME_MODEL).map((kind, at) => [kind, 901 + at]));
  const text = formatCost({ ...worded(script), timeModel }, createWording(templates, script));
  expect(text).toMatch(/Shuffles a night +1\nSteps a night +1\nWords a night +2\n/);
  expect(text).toContain("Times are an estimate");
  for (const value of Object.values(timeModel)) expect(text).toContain(` ${value} `);
});

test("a hand that is made at the deal does not slow the choices of a pocket night", () => {
  const nightOf = (roles) =>
    cost(compile({ players: 12, roles: { werewolf: 3, ...roles } }).script).procedures.night;
  // A Seer's book is as thick as any other hand, so she adds only her own step.
  expect(nightOf({ seer: 1 }).seconds - nightOf({}).seconds).toBe(
    Math.round(TIME_MODEL.pick + TIME_MODEL.peek + TIME_MODEL.step + TIME_MODEL.line),
  );
});
