export function withoutExtension(name: string): string {
  return name.replace(/\.[^./\\]*$/, '');
}

/** By either system's separator, as a path in a file may come from another machine. */
export function withoutFolder(path: string): string {
  return path.split(/[/\\]/).at(-1)!;
}

/** Without its folder or its extension. */
export function stemOf(path: string): string {
  return withoutExtension(withoutFolder(path));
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
