import Flatbush from 'flatbush';
import type { Box } from '../../model/geometry/geometry';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import { FULL_REFLECTION } from '../../model/site/method';
import type { Surface } from '../../model/site/surroundings';
import { isWithinM, type Region } from '../search/region';
import { Blocks } from './blocks';
import type { Field } from './field';
import { gatherImages, Images, levelsIn } from './images';
import type { Factors } from './reflected-field';
import { type Footing, reflectedByFactor, together } from './reflection';

/** A surface that reflects into all the space above it, or indoors up to a ceiling. */
export interface Reflector {
  footing: Footing;
  region: Region;
  box: Box;
  ceilingM: number;
  /** The share of the field that gets there, through walls. */
  through: number;
}

export interface Surroundings extends Factors {
  /** The height of the body that fringes are averaged over; 0 if a peak counts. */
  bodyM: number;
}

/** Bounds, over some cell, of the sum of the images in one reflector, and of the part of that which is in phase. */
interface Echo {
  reflector: Reflector;
  reflected: number;
  coherent: number;
}

/** A point that a search has put on an edge may be this far outside it. */
const ON_EDGE_M = 1e-6;
const LEAST_BLOCK = { widthM: 4, heightM: 2 };
/** A block's bound serves for a cell in it if it adds no more than this, or leaves the cell this far under the level. */
const CLOSE_ENOUGH = 1.005;
const WELL_UNDER = 0.97;

/** Whether a cell reaches the space over a reflector's box. */
function mayTouch(each: Reflector, east: number, north: number, up: number, radius: number, half: number): boolean {
  const { box, footing } = each;
  const reach = radius + ON_EDGE_M;
  const eastward = Math.max(0, box.minX - east, east - box.maxX);
  const northward = Math.max(0, box.minY - north, north - box.maxY);
  if (eastward * eastward + northward * northward > reach * reach) return false;
  return up - half <= each.ceilingM && up + half >= levelsIn(footing, east, north, reach).lowestM;
}

function touches(each: Reflector, east: number, north: number, up: number, radius: number, half: number): boolean {
  return mayTouch(each, east, north, up, radius, half) && isWithinM([east, north], each.region, radius + ON_EDGE_M);
}

/** All of a site's surfaces, with what each reflects remembered by blocks of space. */
export class Reflectors {
  /** No density is raised by more, where the image is no nearer than the antenna. */
  readonly most: number;
  private readonly mirrored: Field;
  /** Of each reflector, the echo that holds anywhere. */
  private readonly unbounded: readonly Echo[];
  private readonly index: Flatbush;
  private readonly factor: number;
  private readonly hasMaterial: boolean;
  private readonly surroundings: Surroundings;
  /** What the ambient level leaves of the level that matters. With none, every value matters. */
  private readonly level: number | undefined;
  private readonly blocks = new Blocks(this.echoesIn.bind(this), LEAST_BLOCK.widthM, LEAST_BLOCK.heightM);
  private readonly images: Partial<Record<Surface, Images>> = {};

  constructor(mirrored: Field, all: readonly Reflector[], surroundings: Surroundings, level?: number) {
    const { reflection, surfaceReflection } = surroundings;
    this.mirrored = mirrored;
    this.unbounded = all.map((reflector) => ({ reflector, reflected: Infinity, coherent: Infinity }));
    this.index = new Flatbush(all.length);
    for (const { box } of all) this.index.add(box.minX, box.minY, box.maxX, box.maxY);
    this.index.finish();
    this.factor = surfaceReflection / reflection;
    this.surroundings = surroundings;
    this.level = level && Math.max(0, level - mirrored.ambient);
    this.hasMaterial = all.some(({ footing }) => footing.surface);
    this.most = this.hasMaterial ? 1 + (FULL_REFLECTION - 1) / reflection : this.factor;
  }

  /** A bound of the direct waves in a cell, with the reflections there. Above the level it may leave some out. */
  raise(direct: number, eastM: number, northM: number, upM: number, radius: number, half: number): number {
    const { level = Infinity } = this;
    if (direct >= level) return direct;
    const enough = Math.max(CLOSE_ENOUGH * direct, WELL_UNDER * (this.level ?? 0));
    // The factor never raises a density by more than itself.
    if (!this.hasMaterial && this.factor * direct <= enough) return this.factor * direct;
    let highest = direct;
    for (const echo of this.blocks.at(eastM, northM, upM, radius, half)) {
      const { reflector } = echo;
      let raised = this.raised(direct, echo);
      if (raised <= highest) continue;
      if (raised > enough) {
        if (!touches(reflector, eastM, northM, upM, radius, half)) continue;
        raised = this.raised(direct, this.echoOf(echo, eastM, northM, upM, radius, half));
      }
      highest = Math.max(highest, raised);
      if (highest >= level) break;
    }
    return highest;
  }

  private echoesIn(eastM: number, northM: number, upM: number, radius: number, half: number): Echo[] {
    const reach = radius + ON_EDGE_M;
    const echoes: Echo[] = [];
    for (const i of this.index.search(eastM - reach, northM - reach, eastM + reach, northM + reach))
      if (touches(this.unbounded[i]!.reflector, eastM, northM, upM, radius, half))
        echoes.push(this.echoOf(this.unbounded[i]!, eastM, northM, upM, radius, half));
    return echoes;
  }

  private imagesOf(surface: Surface): Images {
    return (this.images[surface] ??= Images.of(this.mirrored, surface, this.surroundings.bodyM));
  }

  /**
   * An echo that holds around a cell, made closer for that cell. An image that is as near as its antenna, as up to a
   * person's head under the factor, has no bound of its own.
   */
  private echoOf(wider: Echo, eastM: number, northM: number, upM: number, radius: number, half: number): Echo {
    const { mirrored } = this;
    const { reflector } = wider;
    const { footing } = reflector;
    if (footing.isAnyLevel) return wider;
    if (footing.surface) {
      const images = this.imagesOf(footing.surface);
      gatherImages(images, mirrored, footing, eastM, northM, upM, radius, half);
      const echo = { reflector, reflected: 0, coherent: 0 };
      for (let i = 0; i < images.reflected.length; i++) {
        echo.reflected += images.reflected[i]!;
        echo.coherent += images.reflected[i]! * images.coherent[i]! ** 2;
      }
      return echo;
    }
    const { lowestM, highestM } = levelsIn(footing, eastM, northM, radius);
    if (upM - half <= highestM + PERSON_HEIGHT_M) return wider;
    const mirroredM = lowestM + highestM + 2 * PERSON_HEIGHT_M - upM;
    const image = mirrored.bound(eastM, northM, mirroredM, radius, half + highestM - lowestM);
    return { reflector, reflected: Math.max(0, image - mirrored.ambient), coherent: Infinity };
  }

  private raised(direct: number, { reflector: { footing, through }, reflected, coherent }: Echo): number {
    if (!footing.surface) return through * together(direct, reflectedByFactor(direct, reflected, this.factor), 1);
    const added = footing.isAnyLevel
      ? direct * (1 + 2 * this.imagesOf(footing.surface).mostCoherent)
      : reflected + 2 * Math.sqrt(direct * coherent);
    return through * (direct + added / this.surroundings.reflection);
  }
}
