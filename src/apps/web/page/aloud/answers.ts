/** The buttons under a question. */
import { ascending } from "../../../../base/lists.js";
import type { Value } from "../../../../cards/script/types.js";
import type { Option, Question } from "../../core/aloud/questions.js";
import { button, type Child, h, switchOff } from "../dom.js";
import { kitWords } from "../language.js";

/** Replies of up to this many letters stand side by side. */
const SHORT = 16;

/** How many letters of a name to make room for. At a large table, more columns matter more than whole names. */
const roomFor = (names: number): number => (names > 15 ? 4 : names > 12 ? 6 : SHORT);

/** Cards name a player by number, and people by name, so a button has both. */
function optionButton({ label, seat }: Option, act: () => void): HTMLButtonElement {
  if (!seat) return button(label, act, { class: "reply" });
  const face = [h("b", {}, `${seat.number}`), seat.name && h("span", {}, seat.name)];
  return button(face, act, { class: seat.name ? "seat named" : "seat", "aria-label": label });
}

function severalOf(
  options: readonly Option[],
  { least, most }: NonNullable<Question["several"]>,
  answer: (value: Value) => void,
  ready: () => boolean,
): Child {
  const chosen = new Set<Option>();
  const done = button("", () => answer(ascending([...chosen].map(({ value }) => Number(value)))), {
    class: "reply primary",
  });
  const toggles = options.map((option) =>
    optionButton(option, () => {
      if (!ready()) return;
      if (!chosen.delete(option)) chosen.add(option);
      refresh();
    }),
  );
  function refresh(): void {
    for (const [at, toggle] of toggles.entries()) {
      const pressed = chosen.has(options[at] as Option);
      toggle.setAttribute("aria-pressed", `${pressed}`);
      switchOff(toggle, !pressed && chosen.size === most);
    }
    const who = options.filter((one) => chosen.has(one)).map(({ label, seat }) => seat?.name || label);
    done.textContent = chosen.size
      ? kitWords("ask.chosen", { who })
      : kitWords(least ? "ask.choose" : "ask.nobody");
    switchOff(done, chosen.size < least);
  }
  refresh();
  return [toggles, done];
}

/** `ready` is false while a tap may be the second of a double tap. */
export function answerButtons(
  { options, several }: Question,
  answer: (value: Value) => void,
  ready: () => boolean,
): HTMLElement {
  const names = options.flatMap(({ seat }) => seat?.name ?? []);
  const letters = Math.max(
    ...(names.length ? names : options.map(({ label }) => label)).map(({ length }) => length),
  );
  const short = !names.length && letters <= SHORT;
  const group = h(
    "div",
    {
      class: short ? "answers short" : "answers",
      role: "group",
      "aria-labelledby": "question",
      tabindex: -1,
    },
    several
      ? severalOf(options, several, answer, ready)
      : options.map((option) => optionButton(option, () => answer(option.value))),
  );
  group.style.setProperty("--letters", `${Math.min(letters, roomFor(names.length))}`);
  return group;
}
