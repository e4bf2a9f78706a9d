/** The object without its undefined values, so that spreading it overwrites nothing with them. */
export function defined<T extends object>(values: T): Partial<T> {
  const kept: Partial<T> = {};
  for (const key in values) if (values[key] !== undefined) kept[key] = values[key];
  return kept;
}
