/**
 * The constants of the detailed model for all antennas but dishes. The model is this project's own: docs/method.md
 * gives its formulas, and docs/validation.md its comparison with NEC-2.
 */
export const ARRAY_MODEL = {
  /**
   * The one margin. Close in, a real aperture is hotter in its middle than an even line of sources, through its taper
   * and its Fresnel ripple. That ends where the far field forms: beyond L²/λ, and no nearer than three wavelengths.
   */
  margin: { factor: 1.6, wavelengths: 3 },
  /** No sum of elements exceeds the far-field formula at the peak gain, but for the 0.2 dB that a pole can add. */
  mostOverFarField: 1.05,
  /** The phase centre may be anywhere in this middle share of the antenna's depth, as along a Yagi's boom. */
  phaseCentre: 0.5,
  /** Close in, the horizontal pattern is smeared over this share of the half-width plus this share of a wavelength. */
  smear: { width: 0.25, wavelength: 0.08 },
  /** No direction is more than this far below the peak: errors of about 1 dB and 10° in the feeds scatter so much. */
  floorDb: 30,
  /** Before their fields cancel, single elements radiate as dipoles do, out to about twice the reactive range. */
  element: {
    gain: 1.64,
    rangeWavelengths: 1 / Math.PI,
    /** The share of a stack's length over which that power is spread. */
    alongStack: 0.5,
    /** On its axis, a small dipole or loop has so many times (1/x² + 1/x⁴) its far-field density, at x = 2πr/λ. */
    onAxis: 4,
  },
  /** An antenna under this share of a wavelength in every direction also has a small dipole's reactive field. */
  small: 0.4,
};
