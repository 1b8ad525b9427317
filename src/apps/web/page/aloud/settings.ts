/** Whether the page speaks, and at what pace. Both are kept for this browser. */
import { PACES, type Pace } from "../../core/aloud/speech.js";
import { button, h } from "../dom.js";
import { choice } from "../fields.js";
import { kitWords } from "../language.js";
import { keep, recall } from "../site.js";
import { localVoice, onVoices } from "./voice.js";

export class VoiceSettings {
  pace: Pace = PACES.find((pace) => pace === recall("pace")) ?? PACES[0];
  private wanted = recall("voice") !== false;
  readonly toggle = button(kitWords("aloud.voice"), () => this.want(!this.wanted));
  private readonly paces = choice(
    { label: kitWords("aloud.pace"), values: PACES },
    (pace) => {
      this.pace = pace;
      keep("pace", pace);
      this.show();
    },
    (pace) => kitWords(`aloud.pace.${pace}`),
  );
  private readonly about = h("p", { class: "hint" });
  readonly element = h("div", { class: "pace" }, this.paces.element, this.about);

  /** `changed` is told whether a tap changed it. */
  constructor(private readonly changed: (tapped: boolean) => void) {
    onVoices(() => {
      this.show();
      changed(false);
    });
  }

  get on(): boolean {
    return this.wanted && localVoice() !== undefined;
  }

  private want(wanted: boolean): void {
    this.wanted = wanted;
    keep("voice", wanted);
    this.show();
    this.changed(true);
  }

  show(): void {
    const { on } = this;
    this.toggle.hidden = !localVoice();
    this.toggle.setAttribute("aria-pressed", `${on}`);
    this.paces.element.hidden = !on;
    this.paces.show(this.pace);
    this.about.textContent = kitWords(
      on ? `aloud.pace.${this.pace}.about` : `aloud.voice.${localVoice() ? "off" : "none"}`,
    );
  }
}
