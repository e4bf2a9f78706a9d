import { MEMO_END } from '../layout';

// An edit changes few antennas, and the searches then look at much the same cells as before. So each cell is kept with
// what every quad gave there, and only the quads that have changed are computed again. The results are the same to the bit.

/** Entries are found through this table of chains, and follow it in the order in which they were made. */
const CHAINS_AT: usize = 4096;
const CHAIN_BITS = 17;
/** An odd number with no pattern in its 64 bits. */
const MIXING: i64 = ((<i64>0x5851f42d) << 32) | 0x4c957f2d;
const ENTRIES_AT: usize = CHAINS_AT + (4 << CHAIN_BITS);

/** An entry starts with its cell, in two vectors, its count of quads and the next of its chain. */
const QUADS_AT: usize = 32;
const NEXT_AT: usize = 36;
export const RECORDS_AT: usize = 40;
/** Then comes a record for each quad: its four densities, and the identity of the quad that gave them. */
export const IDENTITY_AT: usize = 16;
export const RECORD_BYTES: usize = 20;

let top = ENTRIES_AT;
/** The entry after the last that was asked for. Cells mostly come in the same order again, and it is the quickest to reach. */
let expected = ENTRIES_AT;

function chainOf(first: v128, second: v128): usize {
  const mixed = i32x4.add(first, i32x4.mul(second, i32x4.splat(0x2545f491)));
  const low = i64x2.extract_lane(mixed, 0) * MIXING;
  const hash = (low ^ (low >>> 32) ^ i64x2.extract_lane(mixed, 1)) * MIXING;
  return CHAINS_AT + 4 * <usize>(hash >>> (64 - CHAIN_BITS));
}

function isOf(entry: usize, first: v128, second: v128, quads: i32): bool {
  const unlike = v128.or(v128.xor(v128.load(entry), first), v128.xor(v128.load(entry + 16), second));
  return !v128.any_true(unlike) && load<i32>(entry + QUADS_AT) === quads;
}

/** The entry of a cell, which is made with no record if there is none. When there is no room, all others are forgotten. */
export function entryOf(first: v128, second: v128, quads: i32): usize {
  const bytes = RECORDS_AT + quads * RECORD_BYTES;
  const entry = expected < top && isOf(expected, first, second, quads) ? expected : lookUp(first, second, quads, bytes);
  expected = entry + bytes;
  return entry;
}

function lookUp(first: v128, second: v128, quads: i32, bytes: usize): usize {
  const chain = chainOf(first, second);
  for (let at = load<usize>(chain); at; at = load<usize>(at + NEXT_AT)) if (isOf(at, first, second, quads)) return at;
  if (top + bytes > <usize>MEMO_END) {
    for (let at = CHAINS_AT; at < ENTRIES_AT; at += 16) v128.store(at, i32x4.splat(0));
    top = ENTRIES_AT;
  }
  const entry = top;
  top += bytes;
  v128.store(entry, first);
  v128.store(entry + 16, second);
  store<i32>(entry + QUADS_AT, quads);
  store<usize>(entry + NEXT_AT, load<usize>(chain));
  store<usize>(chain, entry);
  for (let record = entry + RECORDS_AT; record < top; record += RECORD_BYTES) store<i32>(record + IDENTITY_AT, 0);
  return entry;
}
