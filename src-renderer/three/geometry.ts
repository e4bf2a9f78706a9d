import { BufferAttribute, BufferGeometry, type Object3D } from 'three';
import type { HeatedMesh, Mesh, Packed } from '$model/results/mesh';
import { fromBase64 } from '../state/files';

/** A corner's heat becomes its place along a texture of 256 colours. */
export function geometryOf(mesh: Packed<Mesh> & Partial<Packed<HeatedMesh>>): BufferGeometry {
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(new Float32Array(fromBase64(mesh.positions).buffer), 3))
    .setIndex(new BufferAttribute(new Uint32Array(fromBase64(mesh.indices).buffer), 1));
  if (mesh.heat) {
    const heat = new Float32Array(fromBase64(mesh.heat).buffer);
    geometry.setAttribute(
      'uv',
      new BufferAttribute(
        Float32Array.from({ length: 2 * heat.length }, (_, i) => (i % 2 ? 0.5 : (heat[i / 2]! + 0.999) / 256)),
        2,
      ),
    );
  }
  geometry.computeVertexNormals();
  return geometry;
}

/** The pointer passes through it. */
export function unpickable<Part extends Object3D>(part: Part): Part {
  return Object.assign(part, { raycast: () => undefined });
}
