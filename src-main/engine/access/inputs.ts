import type { Job } from '../../model/site/work';
import { doubtsOver, taskOf } from '../climb/route';
import type { Scene } from '../scene/scene';
import { floorsBefore } from './approach';

/** All of a scene that a job's plan depends on besides the equipment, as plain data. A low meter reading is not among it. */
export function inputsOf(given: Scene, job: Job): unknown[] {
  const scene = given.withMeasures?.() ?? given;
  const { work, notes, spaces, goals } = taskOf(scene, job);
  const floors = [...new Set(goals.flatMap((goal) => floorsBefore(scene, goal)))];
  const plain = ({ region, fromM, toM, footing }: (typeof spaces)[number]): unknown[] => [
    region,
    fromM,
    toM,
    footing.surface,
  ];
  const crossed = floors.flatMap((floor) =>
    floor.spaces.map((space) => [
      // How far open ground is planned depends on all of the site.
      plain({ ...space, region: floor.kind === 'ground' && !space.fence ? [] : floor.region(space) }),
      space.access,
      space.wayInM,
      floor.building?.roofFacesM,
    ]),
  );
  const doubts = doubtsOver(scene, [...spaces, ...floors.flatMap((floor) => floor.spaces)], job.exposureClass);
  return [
    work.values,
    notes,
    spaces.map(plain),
    crossed,
    doubts.map(({ code, values }) => [code, values]),
    scene.rules.ambient,
    scene.worstCase.map(({ feedW }) => feedW),
  ];
}
