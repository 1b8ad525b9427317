import { writeRuleset } from "../../../../games/werewolf/ruleset/write.js";
import { fragment, readAddress } from "../../link.js";
import { button, download, h } from "../dom.js";
import { draft } from "../draft.js";
import { fileButton, labelled, panel } from "../fields.js";
import { notify } from "../messages.js";
import { openCode, openFile, reader, refuse } from "../opening.js";
import { words } from "../site.js";

/** Only a ruleset that can be opened again is handed out. */
async function whenValid(act: (text: string) => unknown): Promise<void> {
  try {
    await act(writeRuleset(await reader.call("resolve", draft.input())));
  } catch (error) {
    refuse(words("share.invalid"), error, false);
  }
}

export function sharePanel(): HTMLElement {
  const link = h("input", { type: "text", autocomplete: "off", spellcheck: "false" });
  const save = (text: string): void => download("ruleset.json", text, "application/json");

  async function copy(): Promise<void> {
    link.value = location.href.replace(/#.*/s, "") + fragment({ game: draft.code() });
    link.select();
    try {
      await navigator.clipboard.writeText(link.value);
      notify(words("share.copied"));
    } catch {
      notify(words("share.select"));
    }
  }

  function open(event: Event): void {
    event.preventDefault();
    void openCode(readAddress(link.value).game);
  }

  // A link to an earlier draft must not be copied by mistake.
  draft.watch(() => {
    link.value = "";
  });

  return panel(
    words("share"),
    {},
    h(
      "div",
      { class: "row" },
      button(words("share.save"), () => whenValid(save)),
      fileButton(words("share.open"), ".json,.jsonc,.yaml,.yml,.txt", openFile),
      button(words("share.copy"), () => whenValid(copy)),
    ),
    h(
      "form",
      { class: "link", onsubmit: open },
      labelled({ label: words("share.link"), about: words("share.link.about") }, link),
      h("button", { type: "submit" }, words("share.link.open")),
    ),
  );
}
