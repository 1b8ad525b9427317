import * as z from "zod";
import { excerpt } from "../../../input/spelling.js";

const CONTROL = /(?![\t\n\r])\p{Cc}/u;

export function printable(longest: number): z.ZodString {
  return z
    .string()
    .max(longest)
    .refine((text) => !CONTROL.test(text), {
      error: ({ input }) =>
        `the control character ${excerpt(CONTROL.exec(String(input))?.[0] ?? "")} cannot be printed; delete it`,
    });
}
