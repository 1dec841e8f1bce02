import { createRequire } from 'node:module';
import { Command, CommanderError, Option } from 'commander';
import { version } from '../../package.json';
import { CONNECTIONS, JUDGED } from '../../server/protocol';
import { CURVES } from '../figures/export/sweepBlocks';
import { messageOf } from '../messageOf';
import {
  parseBand,
  parseCableOption,
  parseLimit,
  parseName,
  parseOutputPath,
  UsageError,
  withColumnsJoined,
} from './options';
import { EXIT, printMessage, type ExitStatus } from './terminal';

const JSON_FLAG = ['--json', 'print one JSON object, in SI units'] as const;
const COLUMNS_FLAG = ['--columns <roles>', 'what each column of a table holds, such as f:MHz,re,im'] as const;
const OUT_FLAG = ['--out <file>', 'write it to this file instead, in UTF-8'] as const;

function defineCommands(): Command {
  const ecd = new Command('ecd')
    .description('Simulate and measure resonance frequency and Q of RFID transponders.')
    .version(version)
    .showHelpAfterError('Run "ecd --help" for the usage.')
    .exitOverride();
  ecd
    .command('check')
    .description('list the problems of netlists')
    .argument('<netlist...>')
    .option(...JSON_FLAG)
    .action(withStatus(async () => (await import('./commands/check')).check));
  withExports(withTouchstone(ecd.command('simulate')), 'the readings of every run')
    .description('f0 and Q of a netlist by every method, at every step')
    .argument('<netlist>')
    .option(...JSON_FLAG)
    .option('--traces', 'add Zin, Zref, Z′ and U2 over frequency to the JSON')
    .option('--placements', 'compare the placements of the coupling capacitance')
    .action(withStatus(async () => (await import('./commands/simulate')).simulate));
  ecd
    .command('read')
    .description('the sweeps of a measurement file')
    .argument('<file...>', 'one file, or the two with magnitude and phase of one sweep')
    .option(...JSON_FLAG)
    .option(...COLUMNS_FLAG)
    .option('--out <file.s1p>', 'write a sweep as Touchstone', parseOutputPath)
    .option('--sweep <name>', 'the sweep to write, in place of the live one', parseName)
    .action(withStatus(async () => (await import('./commands/read')).read));
  withExports(withTouchstone(ecd.command('measure')), 'the readings of every file')
    .description('f0 and Q of measured cards')
    .argument('<file...>', 'sweeps, or one saved lot (.ecdlot)')
    .option(...JSON_FLAG)
    .option('--reference <file>', 'a sweep of the reader with no card', parseName)
    .option('--sweep <name>', 'the sweep to read, in place of the live one', parseName)
    .option(
      '--reference-sweep <name>',
      "the reference's sweep; without --reference, a memory of each file",
      parseName,
    )
    .option(...COLUMNS_FLAG)
    .option('--band <from..to>', 'where the resonance is, such as 10MHz..20MHz', parseBand)
    .addOption(
      new Option('--connection <kind>', 'how the reader is connected').choices(['auto', ...CONNECTIONS]),
    )
    .option(
      '--cable <delay>',
      'the cable to the reader: auto, none, or its delay one way, such as 5.1ns',
      parseCableOption,
    )
    .option('--limit <name=low..high>', 'a pass range, such as f0=14MHz..15MHz or q=20..40', parseLimit)
    .addOption(new Option('--judge <result>', 'the result that limits go by (default: card)').choices(JUDGED))
    .option('--strict', 'fail a doubtful answer')
    .option('--baseline <file>', 'the file that deviations are stated against', parseName)
    .option('--levels', 'check one card at several source levels')
    .action(withStatus(async () => (await import('./commands/measure')).measure));
  withExports(ecd.command('fit'), 'the fitted values')
    .description('adjust the values that .fit names to the .measured sweep')
    .argument('<netlist>')
    .option(...JSON_FLAG)
    .option('--write', 'put the fitted values into the netlist')
    .action(withStatus(async () => (await import('./commands/fit')).fit));
  ecd
    .command('export')
    .description('print a netlist as a SPICE deck')
    .argument('<netlist>')
    .option(...OUT_FLAG, parseOutputPath)
    .action(withStatus(async () => (await import('./commands/spice')).exportSpice));
  ecd
    .command('import')
    .description('print a SPICE deck as a netlist')
    .argument('<deck>')
    .option(...OUT_FLAG, parseOutputPath)
    .action(withStatus(async () => (await import('./commands/spice')).importSpice));
  ecd
    .command('lsp')
    .description('run the language server, for any editor')
    .requiredOption('--stdio', 'speak LSP on standard input and output')
    .option('--clientProcessId <id>', 'end when this process does')
    // A bundle of its own, so that the other commands start without it.
    .action(() => void createRequire(__filename)('./server.js'));
  return ecd;
}

function withExports(command: Command, csvContent: string): Command {
  return command
    .optionsGroup('Export:')
    .option('--csv <file>', `write ${csvContent} as CSV`, parseOutputPath)
    .option('--report <file.html>', 'write one self-contained page with the figures', parseOutputPath)
    .option('--figures <folder>', 'write every figure, and every table as CSV', parseOutputPath)
    .addOption(new Option('--format <format>', 'of the figures; svg by default').choices(['svg', 'png']))
    .optionsGroup('Options:')
    .hook('preAction', () => {
      const { format, figures } = command.opts();
      if (format && !figures) throw new UsageError('--format needs --figures, the folder to write to.');
    });
}

function withTouchstone(command: Command): Command {
  return command
    .optionsGroup('Export:')
    .option('--out <file.s1p>', 'write a curve as Touchstone', parseOutputPath)
    .addOption(new Option('--curve <name>', 'the curve for --out; zin by default').choices(CURVES))
    .hook('preAction', () => {
      const { curve, out } = command.opts();
      if (curve && !out) throw new UsageError('--curve needs --out, the file to write to.');
    });
}

/** A command is loaded when it is run, so that none waits for the start of the others' code. */
function withStatus<Operand, Options>(
  load: () => Promise<(operand: Operand, options: Options) => ExitStatus | Promise<ExitStatus>>,
): (operand: Operand, options: Options) => Promise<void> {
  return async (operand, options) => {
    process.exitCode = await (await load())(operand, options);
  };
}

function fail(cause: unknown): void {
  if (cause instanceof CommanderError) {
    process.exitCode = cause.exitCode === 0 ? EXIT.fine : EXIT.wrongUsage;
  } else {
    printMessage(`ecd: ${messageOf(cause)}`);
    process.exitCode = cause instanceof UsageError ? EXIT.wrongUsage : EXIT.badInput;
  }
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (cause: NodeJS.ErrnoException) => cause.code === 'EPIPE' || fail(cause));
defineCommands().parseAsync(withColumnsJoined(process.argv)).catch(fail);
