/** Apart from the worksheets, so that the command line can list them without loading any. */
export const TOPICS = ["and", "xor", "or", "copy", "multi-and", "share", "act", "judge"] as const;
export type Topic = (typeof TOPICS)[number];
