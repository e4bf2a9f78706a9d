import {
  type Box3,
  DirectionalLight,
  Fog,
  Group,
  HemisphereLight,
  type Intersection,
  LineSegments,
  Mesh,
  type Object3D,
  PerspectiveCamera,
  Plane,
  Raycaster,
  Scene,
  Sphere,
  Spherical,
  Vector2,
  Vector3,
  WebGLRenderer,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { clamp, type Point3 } from '$model/geometry/geometry';
import { token } from './palette';

export interface Cut {
  from: 'nowhere' | 'front' | 'above';
  /** How far through what is framed, from 0 to 1. */
  share: number;
}

/** From the south-east and a little above. */
const FIRST_VIEW = new Vector3(0.5, 0.42, 0.76).normalize();
const SUN = new Vector3(-0.62, 0.62, 0.42).normalize();
const FIELD_OF_VIEW_DEG = 36;
const STEEPEST = { up: 0.02, down: 0.56 * Math.PI };

function dispose(root: Object3D): void {
  root.traverse((part) => {
    if (!(part instanceof Mesh || part instanceof LineSegments)) return;
    for (const each of [part.geometry, part.material.map, part.material]) each?.dispose();
  });
}

/** The camera, the light and the canvas. It draws only when something has changed. */
export class Stage {
  /** Its children are in the site's metres: east, north and up. */
  readonly world = new Group().rotateX(-Math.PI / 2);
  /** What is behind this plane is cut away from the materials that heed it. */
  readonly cutting = new Plane(new Vector3(0, -1, 0), 1e9);
  readonly #scene = new Scene();
  readonly #camera = new PerspectiveCamera(FIELD_OF_VIEW_DEG);
  readonly #sun = new DirectionalLight(0xffffff, 2);
  readonly #renderer: WebGLRenderer;
  readonly #controls: OrbitControls;
  readonly #resizes: ResizeObserver;
  readonly #ondrawn: () => void;
  #framed = new Sphere(new Vector3(), 20);
  #cut: Cut = { from: 'nowhere', share: 0.5 };
  #frame = 0;
  /** Until the user takes over, the view follows what there is to see. */
  isFollowing = true;

  /** Throws where there is no WebGL. */
  constructor(canvas: HTMLCanvasElement, ondrawn: () => void) {
    this.#renderer = new WebGLRenderer({ canvas, antialias: true });
    Object.assign(this.#renderer, { localClippingEnabled: true }).setPixelRatio(devicePixelRatio);
    Object.assign(this.#renderer.shadowMap, { enabled: true, autoUpdate: false });
    this.#ondrawn = ondrawn;
    this.#sun.castShadow = true;
    this.#sun.shadow.mapSize.setScalar(2048);
    this.#sun.shadow.intensity = 0.45;
    this.#scene.add(this.world, this.#sun, this.#sun.target, new HemisphereLight(0xffffff, 0xe4e6ea, 1.7));
    this.#camera.position.copy(FIRST_VIEW);
    this.#controls = Object.assign(new OrbitControls(this.#camera, canvas), {
      maxPolarAngle: STEEPEST.down,
      zoomToCursor: true,
    });
    this.#controls.addEventListener('change', () => this.redraw());
    this.#controls.addEventListener('start', () => (this.isFollowing = false));
    this.#resizes = new ResizeObserver(() => {
      this.#renderer.setSize(canvas.clientWidth, canvas.clientHeight, false);
      this.#camera.aspect = canvas.clientWidth / (canvas.clientHeight || 1);
      if (this.isFollowing) this.#place(this.#camera.position.clone().sub(this.#controls.target));
      this.redraw();
    });
    this.#resizes.observe(canvas);
  }

  /** Shows something until the function that this returns is called. */
  show(part: Object3D): () => void {
    this.world.add(part);
    this.#renderer.shadowMap.needsUpdate = true;
    this.redraw();
    return () => dispose(part.removeFromParent());
  }

  /** Takes a box in the site's metres as what matters. */
  frame(box: Box3): void {
    this.world.updateMatrixWorld();
    const { center, radius } = box.getBoundingSphere(this.#framed).applyMatrix4(this.world.matrixWorld);
    this.#sun.target.position.copy(center);
    this.#sun.position.copy(center).addScaledVector(SUN, 6 * radius);
    const reach = 3 * radius;
    Object.assign(this.#sun.shadow.camera, {
      left: -reach,
      right: reach,
      top: reach,
      bottom: -reach,
      far: 12 * radius,
    }).updateProjectionMatrix();
    this.#sun.shadow.normalBias = radius / 120;
    this.#renderer.shadowMap.needsUpdate = true;
    if (this.isFollowing) this.#place(this.#camera.position.clone().sub(this.#controls.target));
  }

  reset(): void {
    this.isFollowing = true;
    this.#place(FIRST_VIEW.clone());
  }

  #place(direction: Vector3): void {
    const { center, radius } = this.#framed;
    const half = Math.atan(Math.tan((FIELD_OF_VIEW_DEG * Math.PI) / 360) * Math.min(1, this.#camera.aspect));
    this.#controls.target.copy(center);
    this.#camera.position.copy(center).add(direction.setLength(radius / Math.sin(half)));
    this.#controls.update();
    this.redraw();
  }

  /** By radians to the right and up, and to so many times the distance. */
  orbit(right: number, up: number, times = 1): void {
    const { target } = this.#controls;
    const { radius, phi, theta } = new Spherical().setFromVector3(this.#camera.position.clone().sub(target));
    this.#camera.position
      .setFromSphericalCoords(radius * times, clamp(phi - up, STEEPEST.up, STEEPEST.down), theta + right)
      .add(target);
    this.isFollowing = false;
    this.#controls.update();
  }

  /** By shares of the distance. */
  slide(right: number, up: number): void {
    const by = new Vector3(right, up, 0)
      .applyQuaternion(this.#camera.quaternion)
      .multiplyScalar(this.#controls.getDistance());
    for (const point of [this.#camera.position, this.#controls.target]) point.add(by);
    this.isFollowing = false;
    this.#controls.update();
  }

  set cut(cut: Cut) {
    this.#cut = cut;
    this.redraw();
  }

  /** The bearing that the camera looks along. */
  get bearingDeg(): number {
    return (-this.#controls.getAzimuthalAngle() * 180) / Math.PI;
  }

  /** The nearest thing that can be picked at a pixel of the canvas, and where in the site that is. */
  pick(x: number, y: number): { hit: Intersection; at: Point3 } | undefined {
    const { clientWidth, clientHeight } = this.#renderer.domElement;
    // They are otherwise as of the last frame, and a key may have turned the view since.
    for (const part of [this.#camera, this.world]) part.updateMatrixWorld();
    const rays = new Raycaster();
    rays.setFromCamera(new Vector2((2 * x) / clientWidth - 1, 1 - (2 * y) / clientHeight), this.#camera);
    const isCutAway = ({ object, point }: Intersection): boolean =>
      object.name === 'Buildings' && this.cutting.distanceToPoint(point) < 0;
    const hit = rays.intersectObject(this.world).find((each) => !isCutAway(each));
    return hit && { hit, at: this.world.worldToLocal(hit.point.clone()).toArray() };
  }

  /** The pixel of a point of the site, unless that is behind the camera. */
  pixelOf(at: Point3): [x: number, y: number] | undefined {
    const { clientWidth, clientHeight } = this.#renderer.domElement;
    const { x, y, z } = this.world.localToWorld(new Vector3(...at)).project(this.#camera);
    return z < 1 ? [((1 + x) * clientWidth) / 2, ((1 - y) * clientHeight) / 2] : undefined;
  }

  redraw(): void {
    this.#frame ||= requestAnimationFrame(() => this.draw());
  }

  /** The view drawn so many times as finely, and the metres that one pixel of the screen covers at its centre. */
  snapshot(ratio: number): { picture: Promise<ImageBitmap>; metresPerPixel: number } {
    this.#renderer.setPixelRatio(ratio);
    const canvas = this.draw();
    const picture = createImageBitmap(canvas);
    this.#renderer.setPixelRatio(devicePixelRatio);
    this.redraw();
    const heightM = 2 * this.#controls.getDistance() * Math.tan((FIELD_OF_VIEW_DEG * Math.PI) / 360);
    return { picture, metresPerPixel: heightM / canvas.clientHeight };
  }

  /** The canvas keeps the picture only until the next frame. */
  draw(): HTMLCanvasElement {
    this.#frame = 0;
    const [{ center, radius }, { from, share }, distance] = [this.#framed, this.#cut, this.#controls.getDistance()];
    const inward =
      from === 'front' ? this.#camera.getWorldDirection(new Vector3()).setY(0).normalize() : new Vector3(0, -1, 0);
    this.cutting.setFromNormalAndCoplanarPoint(
      inward,
      center.clone().addScaledVector(inward, from === 'nowhere' ? -1e6 : (2 * share - 1) * radius),
    );
    const far = 5 * Math.max(distance, 3 * radius);
    Object.assign(this.#camera, { near: distance / 100, far }).updateProjectionMatrix();
    Object.assign(this.#scene, { background: token('sky'), fog: new Fog(token('sky'), 0.25 * far, 0.7 * far) });
    this.#renderer.render(this.#scene, this.#camera);
    this.#ondrawn();
    return this.#renderer.domElement;
  }

  close(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = -1;
    this.#resizes.disconnect();
    this.#controls.dispose();
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }
}
