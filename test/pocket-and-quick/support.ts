import fc from "fast-check";
import { allNodes } from "../../src/cards/script/steps.js";
import { anyRuleset } from "../support/werewolf.js";

/** Any cast and house rules, under the protocol that auto picks or under quick. */
export const anyFastRuleset = (seats = 12) =>
  fc
    .tuple(anyRuleset(3, { everyRole: true, seats }), fc.constantFrom("auto", "auto", "quick"))
    .map(([input, protocol]) => ({ ...input, protocol }));

export const stepsOf = (script) =>
  Object.values(script.procedures).flatMap(({ body }) =>
    allNodes(body).filter(({ node }) => node === "step"),
  );
