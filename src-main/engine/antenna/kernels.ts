import { usesPattern } from '../../model/site/methods';
import type { Site } from '../../model/site/site';
import { ArrayKernel } from './array-kernel';
import { CloseInKernel, closeRangeM } from './close-in';
import type { ArrayAntenna, Described } from './describe';
import { DishKernel } from './dish-kernel';
import { type Kernel, PointKernel } from './kernel';
import { StackKernel } from './stack-kernel';
import { SteeredDishKernel } from './steered-dish-kernel';
import { UnderStackKernel } from './under-stack-kernel';
import { type Capsule, WireKernel } from './wire-kernel';

/** A kernel, with a wire that may be anywhere in the capsule counted close to that. */
export function withWire(kernel: Kernel, capsule: Capsule, { gain, wavelengthM }: Described): Kernel {
  const { middle, halfLengthM, radiusM } = capsule;
  return new CloseInKernel(
    kernel,
    () => new WireKernel(capsule, gain, wavelengthM),
    { middle, half: [0, 0, halfLengthM], marginM: radiusM },
    closeRangeM(2 * (halfLengthM + radiusM), wavelengthM),
  );
}

function ofArray(antenna: ArrayAntenna): Kernel {
  const { isAllRound, uncancelled, size } = antenna;
  const kernel = isAllRound ? new StackKernel(antenna) : new ArrayKernel(antenna);
  return uncancelled ? new UnderStackKernel(kernel, ofArray(uncancelled), size.lengthM) : kernel;
}

function shaped(described: Described): Kernel {
  if (described.kind === 'array') return ofArray(described);
  const dish = new DishKernel(described);
  return described.steering ? new SteeredDishKernel(dish, described.steering) : dish;
}

function build(described: Described, model: Site['model']): Kernel {
  const { gain, size, wavelengthM, anyWayM } = described;
  if (anyWayM !== undefined) {
    const far = usesPattern({ model }) ? shaped(described) : new PointKernel(gain);
    return withWire(far, { middle: [0, 0, 0], halfLengthM: 0, radiusM: anyWayM }, described);
  }
  if (usesPattern({ model })) return shaped(described);
  return new CloseInKernel(
    new PointKernel(gain),
    () => kernelOf(described, 'pattern'),
    { middle: [0, 0, 0], half: [size.widthM / 2, size.depthM / 2, size.lengthM / 2], marginM: 0 },
    closeRangeM(Math.max(...Object.values(size)), wavelengthM),
  );
}

const made = { circle: new WeakMap<Described, Kernel>(), pattern: new WeakMap<Described, Kernel>() };

/** An antenna's field under a model. Close in, where the circle's formula does not hold, the other model is its floor. */
export function kernelOf(described: Described, model: Site['model']): Kernel {
  if (!made[model].has(described)) made[model].set(described, build(described, model));
  return made[model].get(described)!;
}
