import { cached, Recent } from '../../model/app/cache';
import code from './assembly/density.ts?assembly';
import { AROUND_AT, CONE_AT, INTEGRALS_AT, MEMO_END, Slot, TABLE_FLOATS, UP_AT } from './layout';

/** The first rows of an antenna's tables. */
export interface Tables {
  up: Float32Array;
  integrals: Float32Array;
  around: Float32Array;
  cone: Float32Array;
}

/** One transmitter: its antenna's figures and tables, where that is and how it is aimed, and its weight in the sum. */
export interface Lane {
  figures: Float32Array;
  tables: Tables;
  /** The slots before `Slot.Weight`. */
  pose: Float32Array;
  weight: number;
  clearanceM: number;
}

interface Exports {
  memory: WebAssembly.Memory;
  complete(tables: number): void;
  weightedSum(
    first: number,
    quads: number,
    chosen: number,
    east: number,
    north: number,
    up: number,
    radius: number,
    half: number,
  ): number;
}

const bytes = Uint8Array.from(atob(code), (letter) => letter.charCodeAt(0));
const { memory, complete, weightedSum } = new WebAssembly.Instance(new WebAssembly.Module(bytes))
  .exports as unknown as Exports;

// The module's memory is only a cache. It is filled from the bottom, and emptied as a whole when it is full. Whatever
// finds that it was written in an earlier round writes itself again. A round also ends where `remembering` starts or ends.

const TABLE_STARTS = [UP_AT, INTEGRALS_AT, AROUND_AT, CONE_AT];
const PAGE_BYTES = 65_536;
const FIRST_FLOAT = MEMO_END / 4;
const MOST_IDENTITIES = 1000;
/** 16 MB, or twice what the largest sum so far has needed. */
let mostFloats = 2 ** 22;
let [round, top] = [0, FIRST_FLOAT];
let floats = new Float32Array(memory.buffer);
let placed = new WeakMap<Tables, number>();
let identities = new Recent<string, number>(MOST_IDENTITIES);
let [isRemembering, lastIdentity] = [false, 0];

function reserve(count: number): number {
  const at = top;
  top += 4 * Math.ceil(count / 4);
  const lacking = 4 * (top + 4) - memory.buffer.byteLength;
  if (lacking > 0) {
    memory.grow(Math.ceil(lacking / PAGE_BYTES) + 32);
    floats = new Float32Array(memory.buffer);
  }
  return at;
}

function empty(): void {
  [round, top, placed, identities] = [round + 1, FIRST_FLOAT, new WeakMap(), new Recent(MOST_IDENTITIES)];
}

/** For work that is done again after each edit. It is a little slower the first time, and its result is no different. */
export function remembering<T>(work: () => T): T {
  [round, isRemembering] = [round + 1, true];
  try {
    return work();
  } finally {
    [round, isRemembering] = [round + 1, false];
  }
}

/** Of the quad that starts at a float, by all that it holds but its weights. */
function identityOf(at: number): number {
  const figures = floats.slice(at, at + 4 * Slot.Identity).fill(0, 4 * Slot.Weight, 4 * Slot.Weight + 4);
  const key = Reflect.apply(String.fromCharCode, undefined, new Uint16Array(figures.buffer)) as string;
  return cached(identities, key, () => ++lastIdentity);
}

function addressOf(tables: Tables): number {
  if (!placed.has(tables)) {
    const at = reserve(TABLE_FLOATS);
    floats.set(tables.up, at + UP_AT);
    floats.set(tables.integrals, at + INTEGRALS_AT);
    floats.set(tables.around, at + AROUND_AT);
    floats.set(tables.cone, at + CONE_AT);
    complete(4 * at);
    placed.set(tables, 4 * at);
  }
  return placed.get(tables)!;
}

/** Quads are dealt into so many groups, each of which is a bit in a choice of them. */
const GROUPS = 32;
const ROUNDED_UP = 1.00002;
export const EVERY_GROUP = -1;

/** The sum of some transmitters' fields, computed four at a time. */
export class SimdKernel {
  readonly lanes: readonly Lane[];
  private readonly quads: number;
  private address = 0;
  private round = -1;

  constructor(lanes: readonly Lane[]) {
    this.lanes = lanes;
    this.quads = Math.ceil(lanes.length / 4);
  }

  /** At a point, or with a size given, no less than the highest in an upright cylinder about it. */
  bound(eastM: number, northM: number, upM: number, radius: number, halfHeight: number, chosen = EVERY_GROUP): number {
    if (this.quads === 0) return 0;
    if (this.round !== round) this.write();
    return weightedSum(this.address, this.quads, chosen, eastM, northM, upM, radius, halfHeight);
  }

  /** Writes each lane's part of the last result to its place in a list. */
  eachPart(places: readonly number[], into: Float64Array): void {
    const first = this.address / 4 + 4 * Slot.Part;
    for (let i = 0; i < places.length; i++) into[places[i]!] = floats[first + 4 * Slot.Count * (i >> 2) + (i & 3)]!;
  }

  groupsIn(chosen: number): number[] {
    const groups = [];
    for (let group = 0; group < Math.min(this.quads, GROUPS); group++) if ((chosen >> group) & 1) groups.push(group);
    return groups;
  }

  /** The bounds of the chosen groups, one by one. */
  groupParts(groups: readonly number[], ...cell: Parameters<SimdKernel['bound']>): number[] {
    this.bound(...cell);
    return groups.map((group) => {
      let total = 0;
      for (let quad = group; quad < this.quads; quad += GROUPS) {
        const at = this.address / 4 + 4 * (quad * Slot.Count + Slot.Part);
        total += floats[at]! + floats[at + 1]! + floats[at + 2]! + floats[at + 3]!;
      }
      return total * ROUNDED_UP;
    });
  }

  private write(): void {
    const { lanes, quads } = this;
    mostFloats = Math.max(mostFloats, 2 * TABLE_FLOATS * new Set(lanes.map(({ tables }) => tables)).size);
    if (top > FIRST_FLOAT + mostFloats) empty();
    const addresses = lanes.map(({ tables }) => addressOf(tables));
    const first = reserve(4 * quads * Slot.Count);
    const integers = new Int32Array(memory.buffer);
    // A last quad that is not full repeats its last transmitter with no weight.
    for (let i = 0; i < 4 * quads; i++) {
      const index = Math.min(i, lanes.length - 1);
      const { figures, pose, weight, clearanceM } = lanes[index]!;
      const at = first + 4 * Slot.Count * (i >> 2) + (i & 3);
      for (let slot = 0; slot < Slot.Identity; slot++)
        floats[at + 4 * slot] = slot < Slot.Weight ? pose[slot]! : figures[slot]!;
      floats[at + 4 * Slot.Weight] = i === index ? weight : 0;
      floats[at + 4 * Slot.Clearance] = clearanceM;
      TABLE_STARTS.forEach((start, n) => (integers[at + 4 * (Slot.UpTable + n)] = addresses[index]! + 4 * start));
    }
    for (let quad = 0, at = first; quad < quads; quad++, at += 4 * Slot.Count)
      integers[at + 4 * Slot.Identity] = isRemembering && quads > 1 ? identityOf(at) : 0;
    [this.address, this.round] = [4 * first, round];
  }
}
