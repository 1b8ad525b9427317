/** Fields whose strings are not variables. One left off this list would only add a name that never has a value. */
const NOT_EXPRESSIONS = new Set([
  "say",
  "by",
  "node",
  "op",
  "fn",
  "area",
  "among",
  "cards",
  "how",
  "side",
  "procedure",
]);

/** The variables that any part of a script takes from outside, some of them more than once. */
export function freeIn(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return typeof value === "string" ? [value] : [];
  const { each, filter, map } = value as Record<string, unknown>;
  const bound = Array.isArray(value) ? undefined : (each ?? filter ?? map);
  return Object.entries(value).flatMap(([field, inner]) => {
    if (NOT_EXPRESSIONS.has(field)) return [];
    const names = freeIn(field === "with" ? Object.values(inner) : inner);
    return field === "in" ? names : names.filter((name) => name !== bound);
  });
}
