import { usesPattern } from '../../model/site/methods';
import type { Site } from '../../model/site/site';
import { ArrayKernel } from './array-kernel';
import { CloseInKernel, closeRangeM } from './close-in';
import type { ArrayAntenna, AntennaModel } from './describe';
import { DishKernel } from './dish-kernel';
import { type Kernel, PointKernel } from './kernel';
import { StackKernel } from './stack-kernel';
import { SteeredDishKernel } from './steered-dish-kernel';
import { UnderStackKernel } from './under-stack-kernel';
import { type Capsule, WireKernel } from './wire-kernel';

/** A kernel, with a wire that may be anywhere in the capsule counted close to that. */
export function withWire(kernel: Kernel, capsule: Capsule, { gain, wavelengthM }: AntennaModel): Kernel {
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

function shaped(antennaModel: AntennaModel): Kernel {
  if (antennaModel.kind === 'array') return ofArray(antennaModel);
  const dish = new DishKernel(antennaModel);
  return antennaModel.steering ? new SteeredDishKernel(dish, antennaModel.steering) : dish;
}

function build(antennaModel: AntennaModel, model: Site['model']): Kernel {
  const { gain, size, wavelengthM, boundingRadiusM } = antennaModel;
  if (boundingRadiusM !== undefined) {
    const far = usesPattern({ model }) ? shaped(antennaModel) : new PointKernel(gain);
    return withWire(far, { middle: [0, 0, 0], halfLengthM: 0, radiusM: boundingRadiusM }, antennaModel);
  }
  if (usesPattern({ model })) return shaped(antennaModel);
  return new CloseInKernel(
    new PointKernel(gain),
    () => kernelOf(antennaModel, 'pattern'),
    { middle: [0, 0, 0], half: [size.widthM / 2, size.depthM / 2, size.lengthM / 2], marginM: 0 },
    closeRangeM(Math.max(...Object.values(size)), wavelengthM),
  );
}

const made = { circle: new WeakMap<AntennaModel, Kernel>(), pattern: new WeakMap<AntennaModel, Kernel>() };

/** An antenna's field under a model. Close in, where the circle's formula does not hold, the other model is its floor. */
export function kernelOf(antennaModel: AntennaModel, model: Site['model']): Kernel {
  if (!made[model].has(antennaModel)) made[model].set(antennaModel, build(antennaModel, model));
  return made[model].get(antennaModel)!;
}
