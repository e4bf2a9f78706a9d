import { startShell } from './hosts/electron/shell';
import { keepHeapsSmall } from './hosts/heap';

keepHeapsSmall();
startShell();
