/** Every piece of wording in a script, or in a part of one. */
export function says(value, found = []) {
  if (typeof value !== "object" || value === null) return found;
  if (typeof value.key === "string") found.push(value);
  for (const child of Object.values(value)) says(child, found);
  return found;
}
