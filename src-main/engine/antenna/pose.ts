import { type Point3, RADIANS_PER_DEGREE } from '../../model/geometry/geometry';
import { Cell } from './kernel';

/** Where an antenna is and how it is aimed: the way from the site's frame into its own. */
export class Pose {
  /** The sine of the angle by which its length leans from upright. */
  readonly lean: number;
  /** The same for `simd/`, in the order of its slots. */
  readonly figures: Float32Array;
  private readonly east: number;
  private readonly north: number;
  private readonly up: number;
  private readonly sinAzimuth: number;
  private readonly cosAzimuth: number;
  private readonly sinTilt: number;
  private readonly cosTilt: number;
  private readonly cell = new Cell();

  constructor([east, north, up]: Point3, azimuthDeg: number, downtiltDeg: number) {
    this.east = east;
    this.north = north;
    this.up = up;
    this.sinAzimuth = Math.sin(azimuthDeg * RADIANS_PER_DEGREE);
    this.cosAzimuth = Math.cos(azimuthDeg * RADIANS_PER_DEGREE);
    this.sinTilt = Math.sin(downtiltDeg * RADIANS_PER_DEGREE);
    this.cosTilt = Math.cos(downtiltDeg * RADIANS_PER_DEGREE);
    this.lean = Math.abs(this.sinTilt);
    this.cell.downtiltRad = downtiltDeg * RADIANS_PER_DEGREE;
    const position = [east, north, up].flatMap((metres) => [metres, metres - Math.fround(metres)]);
    this.figures = Float32Array.of(...position, this.sinAzimuth, this.cosAzimuth, this.sinTilt, this.cosTilt);
  }

  /** A cell of the antenna's frame that holds an upright cylinder of the site's. The next call overwrites it. */
  cellAt(eastM: number, northM: number, upM: number, radius: number, halfHeight: number): Cell {
    const { cell } = this;
    const east = eastM - this.east;
    const north = northM - this.north;
    const up = upM - this.up;
    const ahead = east * this.sinAzimuth + north * this.cosAzimuth;
    cell.x = east * this.cosAzimuth - north * this.sinAzimuth;
    cell.y = ahead * this.cosTilt - up * this.sinTilt;
    cell.z = ahead * this.sinTilt + up * this.cosTilt;
    cell.radius = radius + halfHeight * this.lean;
    cell.halfHeight = halfHeight * this.cosTilt + radius * this.lean;
    return cell;
  }
}
