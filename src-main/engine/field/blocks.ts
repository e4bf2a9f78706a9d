/** Blocks are 2ⁿ of the least width wide and 2ᵐ of the least height tall. This is the most that n and m may be. */
const MOST_DOUBLINGS = 15;

type OfCell<T> = (eastM: number, northM: number, upM: number, radius: number, half: number) => T;

/** Something that holds for every cell within a cylinder, remembered by blocks of space. */
export class Blocks<T> {
  private readonly work: OfCell<T>;
  private readonly leastWidthM: number;
  private readonly leastHeightM: number;
  private readonly known: Map<number, T>[] = [];

  constructor(work: OfCell<T>, leastWidthM: number, leastHeightM: number) {
    this.work = work;
    this.leastWidthM = leastWidthM;
    this.leastHeightM = leastHeightM;
  }

  /** Blocks overlap by half their size each way, so the one at a cell's middle holds all of the cell. */
  at(eastM: number, northM: number, upM: number, radius: number, half: number): T {
    const n = 32 - Math.clz32((2 * radius) / this.leastWidthM);
    const m = 32 - Math.clz32((2 * half) / this.leastHeightM);
    if (Math.max(n, m) > MOST_DOUBLINGS) return this.work(eastM, northM, upM, radius, half);
    const widthM = this.leastWidthM * (1 << n);
    const heightM = this.leastHeightM * (1 << m);
    const i = Math.floor(eastM / widthM);
    const j = Math.floor(northM / widthM);
    const k = Math.floor(upM / heightM);
    if (Math.max(Math.abs(i), Math.abs(j)) >= 2 ** 17 || Math.abs(k) >= 2 ** 14)
      return this.work(eastM, northM, upM, radius, half);
    const known = (this.known[n * 16 + m] ??= new Map());
    // Near the origin this is a small integer, which is far quicker to look up.
    const key =
      Math.max(Math.abs(i), Math.abs(j), Math.abs(k)) < 500
        ? (i * 1000 + j) * 1000 + k
        : (i * 2 ** 18 + j) * 2 ** 15 + k + 0.5;
    let block = known.get(key);
    if (block === undefined) {
      const [east, north, up] = [(i + 0.5) * widthM, (j + 0.5) * widthM, (k + 0.5) * heightM];
      known.set(key, (block = this.work(east, north, up, widthM * (0.5 + Math.SQRT1_2), heightM)));
    }
    return block;
  }
}
