import { startShell } from './hosts/electron/shell';

startShell();
