export function withoutExtension(name: string): string {
  return name.replace(/\.[^./\\]*$/, '');
}

/** Without its folder or its extension. */
export function stemOf(path: string): string {
  return withoutExtension(path.split(/[/\\]/).at(-1)!);
}

/** The file of the same name, in the same folder, with one of some extensions. */
export function companionOf<File extends { name: string }>(
  { name }: File,
  extension: RegExp,
  others: readonly File[],
): File | undefined {
  const base = withoutExtension(name).toLowerCase();
  return others.find((other) => extension.test(other.name) && withoutExtension(other.name).toLowerCase() === base);
}
