import { FILLER } from "../../../../games/werewolf/roles/declarations.js";
import { declarationsOf } from "../../../../games/werewolf/ruleset/cast.js";
import { DEFAULT_RULES, DEFAULT_SETTINGS } from "../../../../games/werewolf/ruleset/catalogue.js";
import { suggest } from "../../../../games/werewolf/ruleset/suggest.js";
import type { Rules, Ruleset } from "../../../../games/werewolf/ruleset/types.js";
import { LIMITS } from "../../../../input/limits.js";
import { button, h } from "../dom.js";
import { draft } from "../draft.js";
import { labelled, panel, stepper, textField } from "../fields.js";
import { adopt } from "../opening.js";
import { DATA, words } from "../site.js";

export const RANGE = { least: DATA.fewestPlayers, most: LIMITS.players };

export const isTable = (players: number): boolean =>
  Number.isInteger(players) && players >= RANGE.least && players <= RANGE.most;

function suggestedRoles(players: number): Ruleset["roles"] {
  const { roles } = suggest(players);
  const none = Object.fromEntries(declarationsOf(draft.ruleset).map(({ id }) => [id, 0]));
  return { ...none, ...roles } as Ruleset["roles"];
}

/** The suggestion for `players`, taking back whatever came with the one for `before`. */
function suggested(players: number, before: number): Partial<Ruleset> {
  const [now, then] = [suggest(players), suggest(before)];
  const undone = (Object.keys(then.rules ?? {}) as (keyof Rules)[]).map((key) => [key, DEFAULT_RULES[key]]);
  return {
    players,
    roles: suggestedRoles(players),
    rules: { ...draft.ruleset.rules, ...Object.fromEntries(undone), ...now.rules },
    deck: now.deck ?? (then.deck ? DEFAULT_SETTINGS.deck : draft.ruleset.deck),
  };
}

/** The user's own roles stay on offer in a preset, without seats. Those that came with another preset go. */
function withOwnRoles({ customRoles }: Ruleset): Pick<Ruleset, "customRoles"> {
  const shipped = DATA.presets.flatMap(([, preset]) =>
    Object.entries(preset.customRoles ?? {}).map((one) => JSON.stringify(one)),
  );
  const own = Object.entries(draft.ruleset.customRoles ?? {}).filter(
    (one) => !shipped.includes(JSON.stringify(one)),
  );
  return own.length ? { customRoles: { ...Object.fromEntries(own), ...customRoles } } : {};
}

export function playersPanel(): HTMLElement {
  /** The last number that made a table: "12" is typed by way of "1". */
  let seated = RANGE.least;
  const untouched = (): boolean =>
    Object.entries(suggestedRoles(seated)).every(
      ([id, seats]) => id === FILLER || seats === (draft.ruleset.roles[id] ?? 0),
    );
  const seat = (players: number): void =>
    draft.change(isTable(players) && untouched() ? suggested(players, seated) : { players });

  const count = stepper(words("make.players"), RANGE, seat);
  count.input.id = "players";
  const presets = h(
    "select",
    {},
    h("option", { value: "", disabled: true }, words("make.preset.own")),
    DATA.presets.map(([name, { title }]) => h("option", { value: name }, title ?? name)),
  );
  presets.addEventListener("change", () => {
    const preset = new Map(DATA.presets).get(presets.value) as Ruleset;
    const { author, names, page, language, preDealt } = draft.ruleset;
    const own = {
      ...withOwnRoles(preset),
      author,
      page,
      language,
      preDealt,
      names: names?.length === preset.players ? names : undefined,
    };
    adopt({ ...preset, ...own }, words("make.preset.done", { title: preset.title ?? presets.value }));
  });

  const text = (key: "title" | "author"): ReturnType<typeof textField> =>
    textField({ label: words(`make.${key}`) }, h("input", { type: "text", autocomplete: "off" }), (typed) =>
      draft.change({ [key]: typed.trim() || undefined }),
    );
  const [title, author] = [text("title"), text("author")];
  const names = textField(
    { label: words("make.names"), about: words("make.names.about") },
    h("textarea", { rows: 5, spellcheck: "false" }),
    (typed) => {
      const list = typed.split("\n").flatMap((line) => line.trim() || []);
      draft.change({ names: list.length ? list : undefined });
    },
  );
  const reseat = button("", () => seat(draft.ruleset.names?.length ?? seated));
  const suggestion = button(words("make.suggest"), () => {
    const ruleset = { ...draft.ruleset, ...suggested(seated, seated) };
    const title = presets.value ? undefined : ruleset.title;
    adopt({ ...ruleset, title }, words("make.suggest.done", { players: seated }));
  });
  const extras = h(
    "details",
    {},
    h("summary", {}, words("make.extras")),
    h(
      "div",
      { class: "columns" },
      h("div", { class: "stack" }, title.element, author.element),
      h("div", { class: "stack" }, names.element, reseat),
    ),
  );

  draft.watch(() => {
    const { ruleset } = draft;
    const named = ruleset.names?.length ?? 0;
    if (isTable(ruleset.players)) seated = ruleset.players;
    count.show(ruleset.players);
    title.show(ruleset.title ?? "");
    author.show(ruleset.author ?? "");
    names.show(ruleset.names?.join("\n") ?? "");
    if (named) extras.open = true;
    reseat.hidden = !isTable(named) || named === ruleset.players;
    reseat.textContent = words("make.names.seat", { players: named });
    suggestion.hidden = untouched();
    presets.value = DATA.presets.find(([, preset]) => preset.title === ruleset.title)?.[0] ?? "";
  });

  return panel(
    words("make.table"),
    {},
    h(
      "div",
      { class: "columns" },
      h(
        "div",
        { class: "field" },
        h("label", { for: count.input.id }, words("make.players")),
        h("div", { class: "row" }, count.element, suggestion),
      ),
      labelled({ label: words("make.preset") }, presets),
    ),
    extras,
  );
}
