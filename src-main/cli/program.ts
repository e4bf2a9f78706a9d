import { Command } from 'commander';
import { description, version } from '../../package.json';
import { addAccess } from './access';
import { addAdd } from './add';
import { addBoundary } from './boundary';
import { addCheck } from './check';
import { addClimb } from './climb';
import { addDistance } from './distance';
import { addEvaluate } from './evaluate';
import { addExport } from './export';
import { addImport } from './import';
import { addMeasures } from './measures';
import { refuse, REFUSED } from './output';
import { addPattern } from './pattern';
import { addProbe } from './probe';
import { addRestore } from './restore';
import { addServe } from './serve';
import { addZones } from './zones';

export function createProgram(): Command {
  const program = new Command('keepout')
    .description(description)
    .version(version)
    .configureOutput({ outputError: (text) => refuse(text.replace(/^error: /, '')) })
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : REFUSED));
  for (const add of [
    addDistance,
    addProbe,
    addPattern,
    addZones,
    addBoundary,
    addCheck,
    addClimb,
    addAccess,
    addMeasures,
    addExport,
    addEvaluate,
    addImport,
    addAdd,
    addRestore,
    addServe,
  ])
    add(program);
  return program;
}
