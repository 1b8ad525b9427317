import * as z from "zod";
import { remembered } from "../../../base/lists.js";
import { LIMITS } from "../../../input/limits.js";
import { spellings } from "../../../input/shapes.js";
import { ROLE_SPELLING } from "../roles/spelling.js";
import { type OptionInfo, ROLE_INFO, RULE_INFO, SETTING_INFO } from "./catalogue.js";
import { customRoleSchema } from "./custom-schema.js";
import { printable } from "./printable-text.js";
import { ROLES } from "./types.js";

export const RULESET_VERSION = 1;
export const FEWEST_PLAYERS = 3;

/** A built-in role, or one of the ruleset's `own`. */
export const roleSchemaFor = (own: readonly string[]): z.ZodType<string, string> =>
  z.enum([...ROLES, ...own]).register(spellings, ROLE_SPELLING);

type Fields<T> = { [Key in keyof T]: z.ZodOptional<z.ZodType<T[Key], T[Key]>> };

function fields<T>(options: { [Key in keyof T]: OptionInfo<T[Key]> }): Fields<T> {
  const entries = Object.entries<OptionInfo<unknown>>(options).map(([name, { about, values }]) => [
    name,
    valueSchema(values).optional().meta({ description: about, default: values[0] }),
  ]);
  return Object.fromEntries(entries);
}

function valueSchema(values: readonly unknown[]): z.ZodType {
  if (typeof values[0] === "boolean") return z.boolean();
  if (typeof values[0] === "string") return z.enum(values as string[]);
  return z
    .int()
    .min(Math.min(...(values as number[])))
    .max(Math.max(...(values as number[])));
}

export const seatCount = z.int().min(0).max(LIMITS.players);
const roleCounts = (own: readonly string[]): Record<string, z.ZodOptional<z.ZodInt>> =>
  Object.fromEntries([
    ...ROLES.map((role) => [role, seatCount.optional().describe(ROLE_INFO[role].about)]),
    ...own.map((role) => [role, seatCount.optional()]),
  ]);

/** A ruleset as a file may state it, given the keys of its `customRoles`. Checks across fields are in casting.ts. */
const newSchema = (own: readonly string[]) =>
  z
    .strictObject({
      $schema: z.string().optional().describe("Lets an editor check the file. Nightdeck does not read it."),
      version: z.literal(RULESET_VERSION).optional().describe("The version of this file format."),
      title: printable(LIMITS.titleLength).optional().describe("Printed on the kit."),
      author: printable(LIMITS.titleLength).optional().describe("Printed on the kit."),
      players: z
        .union([
          z.int().min(FEWEST_PLAYERS).max(LIMITS.players),
          z.array(printable(LIMITS.nameLength)).min(FEWEST_PLAYERS).max(LIMITS.players),
        ])
        .describe("How many play, or their names in seat order. An empty name leaves its seat unnamed."),
      roles: z
        .strictObject(roleCounts(own))
        .register(spellings, {
          ...ROLE_SPELLING,
          example: '"werewolf": 2',
          needsValues: true,
        })
        .optional()
        .describe("Seats for each role. Villagers fill the other seats."),
      extensions: z
        .array(roleSchemaFor(own))
        .optional()
        .describe("Shorthand for one of each role; two of a role that needs a partner."),
      customRoles: z
        .record(z.string(), customRoleSchema)
        .optional()
        .describe("Roles of your own, by the key that you use for them in roles."),
      ...fields(SETTING_INFO),
      rules: z
        .strictObject(fields(RULE_INFO))
        .register(spellings, { noun: "rule", example: '"revealOnDeath": true', needsValues: true })
        .optional()
        .describe("House rules."),
    })
    .register(spellings, { noun: "setting", example: '"players": 8' });

export const rulesetSchema = newSchema([]);

const recent = new Map<string, typeof rulesetSchema>();

/** Making a schema takes far longer than using it, and a sheet may use one ruleset for thousands of tables. */
export function rulesetSchemaFor(own: readonly string[]): typeof rulesetSchema {
  if (recent.size > 20) recent.clear();
  return own.length ? remembered(recent, JSON.stringify(own), () => newSchema(own)) : rulesetSchema;
}

export type RulesetInput = z.input<typeof rulesetSchema>;

/** For editors. It holds the plain spellings and the counts that each role supports. */
export function rulesetJsonSchema(): object {
  const limited = new Map(ROLES.map((role) => [ROLE_INFO[role].about, ROLE_INFO[role]]));
  const schema = z.toJSONSchema(rulesetSchema, {
    target: "draft-7",
    override: ({ jsonSchema }) => {
      const role = limited.get(jsonSchema.description ?? "");
      if (jsonSchema.properties && ROLES.every((id) => id in (jsonSchema.properties ?? {}))) {
        jsonSchema.additionalProperties = { type: "integer", minimum: 0, maximum: LIMITS.players };
      }
      if (role?.most) jsonSchema.maximum = role.most;
      if (role?.paired) jsonSchema.not = { const: 1 };
    },
  });
  return { title: "Nightdeck ruleset", ...schema };
}
