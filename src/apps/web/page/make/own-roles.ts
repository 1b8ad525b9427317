/** Adds, edits and removes the ruleset's own roles. Whatever a file has said of a role beyond these fields is kept. */
import { FILLER, ROLE_INFO, ROLES, type Role } from "../../../../games/werewolf/roles/declarations.js";
import { declarationsOf } from "../../../../games/werewolf/ruleset/cast.js";
import type { CustomRole } from "../../../../games/werewolf/ruleset/types.js";
import { button, fill, h } from "../dom.js";
import { draft } from "../draft.js";
import { choice, type Field, labelled, textField } from "../fields.js";
import { adopt } from "../opening.js";
import { words } from "../site.js";

const defined = <Thing extends object>(thing: Thing): Thing =>
  Object.fromEntries(Object.entries(thing).filter(([, value]) => value !== undefined)) as Thing;

function add(): void {
  const { customRoles = {}, roles } = draft.ruleset;
  let number = 1;
  while (`own-${number}` in customRoles) number++;
  const [id, name] = [`own-${number}`, words("make.own.unnamed", { number })];
  draft.change({
    customRoles: { ...customRoles, [id]: { like: FILLER, name } },
    roles: { ...roles, [id]: 1 },
  });
}

function remove(id: string, name: string): void {
  const { [id]: _role, ...customRoles } = draft.ruleset.customRoles ?? {};
  const roles = { ...draft.ruleset.roles };
  delete roles[id];
  const left = { roles, customRoles: Object.keys(customRoles).length ? customRoles : undefined };
  adopt({ ...draft.ruleset, ...left }, words("make.own.removed", { name }));
}

function editor(id: string): Field<void> {
  const stated = (): CustomRole => draft.ruleset.customRoles?.[id] ?? {};
  const change = (changes: Partial<Record<keyof CustomRole, unknown>>): void =>
    draft.change({
      customRoles: { ...draft.ruleset.customRoles, [id]: defined({ ...stated(), ...changes }) as CustomRole },
    });
  const text = (key: "name" | "text"): Field<string> =>
    textField(
      { label: words(`make.own.${key}`) },
      h("input", { type: "text", autocomplete: "off" }),
      (typed) => change({ [key]: typed.trim() || undefined }),
    );
  const [name, about, legend] = [text("name"), text("text"), h("legend")];
  const like = h(
    "select",
    { onchange: () => change({ like: like.value as Role }) },
    ROLES.map((role) => h("option", { value: role }, ROLE_INFO[role].name)),
  );
  const seenAs = choice({ label: words("make.own.seenAs"), values: ["villager", "werewolf"] }, (value) =>
    change({ seenAs: value }),
  );
  const fields = [
    name.element,
    labelled({ label: words("make.own.like") }, like),
    about.element,
    seenAs.element,
  ];
  const drop = button(words("make.own.remove"), () => remove(id, legend.textContent), { class: "narrow" });
  return {
    element: h("fieldset", { class: "field own" }, legend, h("div", { class: "columns" }, fields), drop),
    show() {
      const role = declarationsOf(draft.ruleset).find((one) => one.id === id);
      legend.textContent = role?.name ?? id;
      name.show(stated().name ?? "");
      about.show(stated().text ?? "");
      like.value = stated().like ?? FILLER;
      seenAs.show(role?.seenAs ?? "");
    },
  };
}

export function ownRoles(): HTMLElement {
  const list = h("div", { class: "stack" });
  let editors = new Map<string, Field<void>>();
  draft.watch(() => {
    const ids = Object.keys(draft.ruleset.customRoles ?? {});
    if (ids.join() !== [...editors.keys()].join()) {
      editors = new Map(ids.map((id) => [id, editor(id)]));
      fill(
        list,
        [...editors.values()].map(({ element }) => element),
      );
    }
    for (const one of editors.values()) one.show();
  });
  const more = button(
    words("make.own.add"),
    () => {
      add();
      list.lastElementChild?.querySelector("input")?.select();
    },
    { class: "narrow" },
  );
  const hint = h("p", { class: "hint" }, words("make.own.about"));
  return h(
    "details",
    {},
    h("summary", {}, words("make.own")),
    h("div", { class: "stack" }, hint, list, more),
  );
}
