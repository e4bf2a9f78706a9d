// Short names for arithmetic on four floats at once.

export function all(value: f32): v128 {
  return f32x4.splat(value);
}

/** A constant from memory. One that is written into the code takes three instructions each time that it is used. */
export function fixed(address: usize): v128 {
  return v128.load32_splat(address);
}

export const ONE = memory.data<f32>([1]);

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function div(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}

export function least(a: v128, b: v128): v128 {
  return f32x4.pmin(a, b);
}

export function most(a: v128, b: v128): v128 {
  return f32x4.pmax(a, b);
}

export function positive(a: v128): v128 {
  return f32x4.pmax(a, all(0));
}

export function size(a: v128): v128 {
  return f32x4.abs(a);
}

export function root(a: v128): v128 {
  return f32x4.sqrt(a);
}

export function squares(a: v128, b: v128): v128 {
  return add(mul(a, a), mul(b, b));
}

/** In each lane: `yes` where the mask is set, and else `no`. */
export function where(mask: v128, yes: v128, no: v128): v128 {
  return v128.bitselect(yes, no, mask);
}

export function between(from: v128, to: v128, share: v128): v128 {
  return add(from, mul(share, sub(to, from)));
}
