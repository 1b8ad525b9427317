/** The languages that a kit can be in. Each has a folder under templates/. */
export const LANGUAGES = ["en", "ja", "zh", "fr"] as const;
export type Language = (typeof LANGUAGES)[number];

interface Writing {
  /** For messages. */
  name: string;
  /** The BCP 47 tag, for `Intl`, PDFs and the browser. */
  locale: string;
  /** Set for a language of Chinese characters, which has no spaces between words, and a font under fonts/. */
  cjk?: "jp" | "sc";
}

export const WRITING: Record<Language, Writing> = {
  en: { name: "English", locale: "en-GB" },
  ja: { name: "Japanese", locale: "ja-JP", cjk: "jp" },
  zh: { name: "Chinese", locale: "zh-CN", cjk: "sc" },
  fr: { name: "French", locale: "fr-FR" },
};
