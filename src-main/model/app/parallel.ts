/** Works through the items a few at a time, until all are done or `stop` says so. */
export async function inParallel<T>(
  items: readonly T[],
  work: (item: T) => Promise<void>,
  stop: () => boolean = () => false,
): Promise<void> {
  let next = 0;
  async function lane(): Promise<void> {
    try {
      while (next < items.length && !stop()) await work(items[next++]!);
    } catch (error) {
      next = items.length;
      throw error;
    }
  }
  await Promise.all([lane(), lane(), lane()]);
}

export function chunksOf<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}
