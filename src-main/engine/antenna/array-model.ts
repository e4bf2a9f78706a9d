/**
 * The constants of the near-field model for all antennas but dishes; docs/method.md gives its formulas. Their form
 * comes from aperture theory. Their values were fitted, all at once, to NEC-2 fields of 71 antennas, and rounded.
 */
export const ARRAY_MODEL = {
  /** Distance is measured to this share of the box, as the phase centre may be anywhere in its middle. */
  core: { across: 0.25, along: 0.5, up: 0.6 },
  /** Close in, the vertical pattern is searched over so many half-lengths up and down… */
  blur: 3,
  /** …fading over so many times L²/λ, where the far field forms. */
  blurRange: 1.25,
  /** The horizontal pattern is searched over this share of the half-width plus this share of a wavelength. */
  sideways: { width: 0.25, wavelength: 0.08 },
  /** The cap is the sum of two cylindrical means, over these shares of the aperture: its hot middle and its fringe. */
  middle: 0.8,
  fringe: 1.6,
  /** The fringe reaches no more than this times √(λ ρ), the Fresnel scale, past the aperture's end. */
  fresnel: 0.4,
  /** Before their fields cancel, elements spill with a dipole's gain, out to about this share of a wavelength. */
  spill: {
    gain: 1.64,
    range: 0.45,
    alongStack: 0.5,
    /** On its axis, a small dipole or loop has so many times (1/x² + 1/x⁴) its far-field density, at x = 2πr/λ. */
    onAxis: 4,
  },
  /** An antenna under this share of a wavelength in every direction also has a small dipole's reactive field. */
  small: 0.4,
};
