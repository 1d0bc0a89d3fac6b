// Makes sure that CalculiX is there to run the exported decks.
import { aptInstall, onPath } from './system.js';

if (!onPath(['ccx', 'ccx.exe']) && !aptInstall('calculix-ccx')) {
  console.error(
    'CalculiX is needed: put ccx on PATH. On Debian: sudo apt-get install calculix-ccx',
  );
  process.exit(1);
}
