#!/usr/bin/env node
// Exit 0 for an answer, 2 for bad input, and 1 for a fault of ours. What only one command needs is
// loaded when that command runs.
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { CRITERIA } from '../api/types.js';
import { MODEL_NAMES } from '../decision/models/model.js';
import { describeFault, refuse, ScenarioError } from '../scenario/error.js';
import { PRESETS } from '../scenario/presets.js';
import { writeScenario } from '../scenario/write.js';
import { checkCommand, solveCommand } from './solve.js';
import { print, tableLines, tell } from './terminal.js';

const example = (line: string): string => `\nExample:\n  credal-beam ${line}`;
const collected = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const repeated = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value
    .toLowerCase()
    .replace('possibilistic', 'possibility')
    .replace('p-box', 'pbox')
    .split(','),
];

function unitSystem(text: string): string {
  if (!/^(si|us)$/i.test(text)) throw new InvalidArgumentError('Give SI or US.');
  return text.toUpperCase();
}

function presetsCommand(name?: string): void {
  if (name === undefined) {
    return print(
      tableLines({
        head: ['Preset', 'Title'],
        rows: PRESETS.map(({ id, scenario }) => [id, scenario.name!]),
        words: 2,
      }),
    );
  }
  const preset =
    PRESETS.find(({ id }) => id === name) ??
    refuse(
      '',
      `There is no preset called ${JSON.stringify(name)}. Leave the name out to list them.`,
    );
  process.stdout.write(writeScenario(preset.scenario));
}

const program = new Command('credal-beam')
  .description('Sizes and checks a beam whose moduli, strengths and loads are uncertain.')
  .version(version)
  .exitOverride()
  .showHelpAfterError('Add --help for the options.')
  .addHelpText('after', example('solve paper-bar'));

const fileCommand = (name: string, description: string, usage: string): Command =>
  program
    .command(name)
    .description(description)
    .argument('<file>', 'a scenario file, - for standard input, or the name of a preset')
    .option(
      '--units <system>',
      'SI or US, for all but JSON (default: as the length is typed)',
      unitSystem,
    )
    .addHelpText('after', example(usage));

const scenarioCommand = (name: string, description: string, usage: string): Command =>
  fileCommand(name, description, usage).option(
    '-m, --model <model>',
    `${MODEL_NAMES.join(', ')}; repeat for several (default: the first two)`,
    repeated,
  );

scenarioCommand(
  'solve',
  'find the maximin, maximax and maximal designs',
  'solve paper-bar --model possibility --reliability 0.9',
)
  .option('--reliability <R>', 'also find the best design whose lower probability is at least R')
  .option(
    '--criterion <name>',
    `${CRITERIA.join(', ')}; repeat for several (default: the first three)`,
    repeated,
  )
  .option('--json', 'print JSON, in SI')
  .action(solveCommand);

scenarioCommand('check', "judge the scenario's own designs", 'check paper-bar --json')
  .option('--json', 'print JSON, in SI')
  .action(checkCommand);

fileCommand(
  'analyse',
  "give one design's reactions, displacements and forces, as ranges",
  'analyse floor-beam --at 1.5m --at 2m',
)
  .alias('analyze')
  .option('--design <name>', 'one of your own (default: the first, or else the interval maximin)')
  .option(
    '--at <position>',
    'such as 2.5m or 8ft; a bare number is in metres, or in feet in US units; repeat for several (default: the supports, joints, loads and peaks)',
    collected,
  )
  .option('--json', 'print JSON, in SI')
  .action(async (file, flags) => (await import('./analyse.js')).analyseCommand(file, flags));

fileCommand(
  'rate',
  'find how many times one load case a design can carry',
  'rate old-joist --case live',
)
  .option('--case <name>', 'the load case to raise')
  .option('--design <name>', 'one of your own (default: the first, or else the interval maximin)')
  .option(
    '--reliability <P>',
    'also rate it where its lower probability of being stiff enough falls to P',
  )
  .option('--json', 'print JSON')
  .action(async (file, flags) => (await import('./rate.js')).rateCommand(file, flags));

program
  .command('fit')
  .description('make a modulus from test results')
  .argument(
    '<data>',
    'a CSV file, an .xlsx workbook or one column of numbers, or - for standard input',
  )
  .option('--column <name>', 'the column that holds the modulus, by name or number')
  .option('--unit <unit>', 'its unit, such as GPa, MPa, ksi or "1e6 psi"')
  .option('--sheet <name>', 'the sheet of a workbook, by name or number')
  .option(
    '--where <column=value>',
    'take only the rows with this value; repeat for several',
    collected,
  )
  .option('--skip <rows>', 'rows to leave out, such as 7,12-14', collected)
  .option('--keep <rows>', 'rows to use, though they look like summaries or are hidden', collected)
  .addOption(
    new Option('--decimal <mark>', 'the decimal mark, if the numbers leave doubt').choices([
      '.',
      ',',
    ]),
  )
  .option('--json', 'print JSON')
  .addHelpText('after', example('fit tests.csv --column E --unit MPa --where Alloy=6061'))
  .action(async (data, flags) => (await import('./fit.js')).fitCommand(data, flags));

scenarioCommand(
  'report',
  'write a calculation sheet, a CSV table or a solver deck',
  'report floor-beam --out sheet.html',
)
  .requiredOption('-o, --out <path>', 'the file to write: .html, .csv or .inp')
  .option(
    '--design <name>',
    "the design to detail: one of your own, or a model's name for its maximin (default: the first maximin)",
  )
  .option(
    '--reliability <R>',
    'add and detail the best design whose lower probability under the last model is at least R',
  )
  .option(
    '--check <name>',
    'make the deck or the response that of one check at its worst, by name or number',
  )
  .option('--step <length>', 'the step of the cut list (default: 1 mm, or 1/16 in)')
  .option(
    '--appendix',
    'add to the sheet all combinations, the alternatives and the working of the chances',
  )
  .option('--response', 'make the CSV that of the response along the beam, not of the designs')
  .action(async (file, flags) => (await import('./report.js')).reportCommand(file, flags));

program
  .command('presets')
  .description('list the presets, or print one as a scenario file')
  .argument('[name]', 'a preset')
  .addHelpText('after', example('presets floor-beam > mine.json'))
  .action(presetsCommand);

program
  .command('serve')
  .description('serve the app on this computer only')
  .option('-p, --port <N>', 'the port (default: 5173, or the next that is free)')
  .addHelpText('after', example('serve --port 8080'))
  .action(async (flags) => (await import('./serve.js')).serveCommand(flags));

// A reader such as head may close the pipe early.
process.stdout.on('error', ({ code }: NodeJS.ErrnoException) =>
  process.exit(code === 'EPIPE' ? 0 : 1),
);

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof ScenarioError) {
    for (const fault of error.faults) tell(`Error: ${describeFault(fault)}`);
    process.exitCode = 2;
  } else {
    console.error(
      'Credal Beam failed, through no fault of your input. Please report this.\n',
      error,
    );
    process.exitCode = 1;
  }
});
