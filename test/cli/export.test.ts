import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { parseXml } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { unzlibSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { jsonPieces } from '../../src/cli/jsonPieces';
import { plainNetlist } from '../support/circuits';
import { CLI, ecd, folder, write } from './run';

const EXAMPLES = join(__dirname, '..', '..', 'examples');
fs.cpSync(join(EXAMPLES, 'measurements'), folder, { recursive: true });
fs.cpSync(join(EXAMPLES, 'placements.ecd'), join(folder, 'placements.ecd'));

const at = (name: string) => join(folder, name);
const read = (name: string) => fs.readFileSync(at(name), 'utf8');
const list = (name: string) => fs.readdirSync(at(name));
const table = (name: string) =>
  Papa.parse<Record<string, unknown>>(read(name), { header: true, dynamicTyping: true, skipEmptyLines: true })
    .data;

const CARDS = ['card-1.csv', 'card-2.csv', 'card-3.csv'];
const WITH_READER = ['--reference', 'reader.csv'];
const card = write('card.ecd', plainNetlist());
const measured = write('measured.ecd', plainNetlist({}, '.measured "card-2.csv" reference="reader.csv"'));

describe('simulate', () => {
  test('--csv has a row for each run, with every digit of the JSON', () => {
    const study = write('study.ecd', plainNetlist({}, '.step RL list 500 10k'));
    const { status, json } = ecd('simulate', study, '--csv', 'runs.csv', '--json');
    expect(status).toBe(0);
    expect(table('runs.csv')).toMatchObject([
      { 'RL (Ω)': 500, 'magnitude Q': null, 'magnitude reason': 'no peak' },
      { 'RL (Ω)': 10e3, 'real f0 (Hz)': json.runs[1].results.real.f0, 'real Q': expect.closeTo(21.9775, 4) },
    ]);
  });

  test('--csv of a long study has one header and every run in order', () => {
    ecd('simulate', write('many.ecd', plainNetlist({}, '.step RL lin 201 1k 3k')), '--csv', 'many.csv');
    expect(table('many.csv').map((row) => row['RL (Ω)'])).toEqual(
      Array.from({ length: 201 }, (_, i) => expect.closeTo(1000 + 10 * i, 6)),
    );
  });

  test('--report keeps a title as text, and states a missed limit', () => {
    const netlist = write('odd.ecd', plainNetlist({}, '.title <img onerror=x>\n.limit q 30 40'));
    expect(ecd('simulate', netlist, '--report', 'odd.html').status).toBe(1);
    expect(read('odd.html')).toMatch(
      /<h1>&lt;img onerror=x><\/h1>.*class="warning">Line \d+: .*21\.98.*<svg/,
    );
    expect(read('odd.html')).not.toMatch(/<img|<script|https?:/);
  });

  test('--figures writes well-formed SVG and every table', () => {
    expect(ecd('simulate', card, '--figures', 'new/svg').status).toBe(0);
    expect(list('new/svg')).toEqual(
      expect.arrayContaining(['results.csv', 'runs.csv', 'traces.csv', 'u2.svg', 'zin.svg', 'zprime.svg']),
    );
    expect(parseXml(read('new/svg/zprime.svg')).root?.text).toContain('Re Z′ 13.565 MHz');
  });

  test('--format png draws text, with no font of the system', () => {
    expect(ecd('simulate', card, '--figures', 'png', '--format', 'png').status).toBe(0);
    expect(list('png').filter((name) => name.endsWith('.svg'))).toEqual([]);
    const png = fs.readFileSync(at('png/u2.png'));
    const width = png.readUInt32BE(16);
    expect([png.toString('latin1', 1, 4), width]).toEqual(['PNG', 2280]);
    const chunks: Buffer[] = [];
    for (let start = 8; start < png.length; start += 12 + png.readUInt32BE(start)) {
      const end = start + 8 + png.readUInt32BE(start);
      if (png.toString('latin1', start + 4, start + 8) === 'IDAT') chunks.push(png.subarray(start + 8, end));
    }
    // The top 80 rows hold the title and nothing else. Blank rows have only a handful of different bytes.
    const titleRows = unzlibSync(Buffer.concat(chunks)).subarray(0, 80 * (4 * width + 1));
    expect(new Set(titleRows).size).toBeGreaterThan(20);
  });

  test('--placements is printed, in the JSON and exported', () => {
    const { stdout } = ecd('simulate', 'placements.ecd', '--placements', '--csv', 'placed.csv');
    expect(stdout).toMatch(/\ncoils +12\.548 MHz.*as written\n[^]*\nsplit_coils +13\.290 MHz/);
    const { placements } = ecd('simulate', 'placements.ecd', '--placements', '--json').json;
    expect(placements[1]).toMatchObject({ placement: 'coils', isWritten: true });
    expect(table('placed.csv').map((row) => row['f0 (Hz)'])).toEqual(
      placements.map(({ results }) => results.definition.f0),
    );
    expect(ecd('simulate', card, '--placements', '--json')).toMatchObject({
      status: 1,
      json: { placements: [] },
      stderr: expect.stringContaining('no capacitance to place'),
    });
    expect(ecd('simulate', card, '--placements')).toMatchObject({ status: 1, stdout: '' });
  });

  test('.measured gives the readings of ecd measure, everywhere', () => {
    const [{ results }] = ecd('measure', 'card-2.csv', ...WITH_READER, '--json').json.files;
    expect(ecd('simulate', measured, '--json').json.measured).toMatchObject({ file: 'card-2.csv', results });
    const f0 = `${(results.real.f0 / 1e6).toFixed(3)} MHz`;
    expect(ecd('simulate', measured, '--report', 'measured.html').stdout).toContain(f0);
    expect(read('measured.html')).toContain(f0);
  });

  test('--traces prints more than its heap could hold', () => {
    const long = write('long.ecd', plainNetlist({}, '.ac lin 4001 10MHz 18MHz\n.step RL lin 120 1k 10k'));
    const { status, stdout } = spawnSync(
      process.execPath,
      ['--max-old-space-size=48', CLI, 'simulate', at(long), '--json', '--traces'],
      { encoding: 'utf8', maxBuffer: 2 ** 28 },
    );
    expect([status, stdout.length > 64e6]).toEqual([0, true]);
    expect(JSON.parse(stdout).runs.map(({ traces }) => traces.u2.im.length)).toEqual(Array(120).fill(4001));
  });

  test('streamed JSON is what JSON.stringify gives', () => {
    const long = { items: Array.from({ length: 10_000 }, (_, i) => i / 7), gap: NaN, absent: undefined };
    fc.assert(
      fc.property(fc.jsonValue(), (value) => {
        expect([...jsonPieces(value)].join('')).toBe(JSON.stringify(value));
      }),
      { seed: 1, examples: [[long as never]] },
    );
  });

  test('a report of many points makes no cells of its traces', () => {
    const dense = write('dense.ecd', plainNetlist({}, '.ac lin 400001 10MHz 18MHz'));
    const command = ['--max-old-space-size=200', CLI, 'simulate', dense, '--report', 'dense.html'];
    expect(spawnSync(process.execPath, command, { cwd: folder }).status).toBe(0);
    expect(fs.readFileSync(at('dense.html'), 'utf8')).toContain('13.564 MHz');
  });

  test('a broken netlist writes nothing', () => {
    const { status, stderr } = ecd('simulate', write('broken.ecd', 'L2 a'), '--csv', 'broken.csv');
    expect([status, fs.existsSync(at('broken.csv'))]).toEqual([1, false]);
    expect(stderr).toContain('Nothing was written');
  });
});

describe('measure', () => {
  test('a lot is exported with its failures, and again over its own files', () => {
    fs.copyFileSync(at('card-1.csv'), at('=1+1.csv'));
    const files = ['=1+1.csv', 'card-2.csv', 'missing.csv'];
    const outputs = ['--csv', 'lot.csv', '--report', 'lot.html', '--figures', 'lot'];
    const args = ['measure', ...files, ...WITH_READER, '--limit', 'q=21..30', ...outputs, '--json'];
    const { status, json } = ecd(...args);
    expect(status).toBe(1);
    const rows = table('lot.csv');
    expect(rows.map(({ File }) => File)).toEqual(["'=1+1.csv", 'card-2.csv', 'missing.csv']);
    expect(Object.values(rows[1])).toContain(json.files[1].results.real.f0);
    expect(read('lot.html')).toMatch(/reader\.csv.*below the limit of 21.*There is no such file/);
    expect(read('lot/results.csv')).toBe(read('lot.csv'));
    expect(ecd(...args).stderr).not.toContain('Cannot write');
  });

  test('one file has the columns of a lot, and a report of its own with the verdict', () => {
    ecd('measure', ...CARDS, ...WITH_READER, '--csv', 'three.csv');
    ecd(
      'measure',
      'card-2.csv',
      ...WITH_READER,
      '--limit',
      'q=21..30',
      '--csv',
      'one.csv',
      '--report',
      'one.html',
    );
    expect(table('one.csv').map(Object.keys)).toEqual([Object.keys(table('three.csv')[0])]);
    expect(read('one.html')).toMatch(
      /Measurement of card-2\.csv.*below the limit of 21.*Card alone.*SHA-256/s,
    );
  });

  test('--levels has a row for each level', () => {
    const reference = ['--reference-sweep', 'Reader alone'];
    ecd('measure', 'drive-levels.bode3', ...reference, '--levels', '--csv', 'levels.csv');
    expect(table('levels.csv').map((row) => row['Level (dBm)'])).toEqual([-27, -21, -15, -9, -3, 3]);
  });
});

describe('an earlier export', () => {
  const wired = '.transponder chip 0\nL2 s 0 4.4uH\nR2 s chip 3\nC2 chip 0 31.3pF\n';
  const fitted = write('fitted.ecd', plainNetlist({}, '.measured "card-2.csv"\n.fit C2 RL K1'));

  test.each([
    [['simulate', measured]],
    [['simulate', write('wired.ecd', wired), '--format', 'png']],
    [['simulate', write('stepped.ecd', plainNetlist({}, '.step RL list 1k 2k 4k 8k'))]],
    [['simulate', 'placements.ecd', '--placements']],
    [['measure', 'card-1.csv', ...WITH_READER]],
    [['measure', ...CARDS]],
    [['fit', fitted]],
  ])('is replaced by %j, be it its own or that of another command', (args) => {
    const outputs = ['--figures', 'again', '--csv', 'again.csv', '--report', 'again.html'];
    expect([ecd(...args, ...outputs).status, ecd(...args, ...outputs).status]).toEqual([0, 0]);
  });

  test.skipIf(process.platform === 'win32')('keeps its permissions', () => {
    fs.chmodSync(at(write('shared.csv', '')), 0o666);
    expect(ecd('simulate', card, '--csv', 'shared.csv').status).toBe(0);
    expect(fs.statSync(at('shared.csv')).mode & 0o777).toBe(0o666);
  });
});

describe('what is never written', () => {
  const refusal = (cause: string) => ({
    status: 1,
    stderr: expect.stringMatching(new RegExp(`(^|\\n)ecd: Cannot write .*: ${cause}.*\\.\\n$`)),
  });

  test.each([
    ['card.ecd', ['simulate', card, '--report', './card.ecd'], 'the input'],
    ['card-2.csv', ['simulate', measured, '--csv', 'card-2.csv'], 'the input'],
    ['reader.csv', ['simulate', measured, '--csv', 'reader.csv'], 'the input'],
    ['reader.csv', ['measure', ...CARDS, ...WITH_READER, '--csv', 'reader.csv'], 'the input'],
    ['card-1.csv', ['measure', '--csv', ...CARDS], 'a measurement'],
    ['measured.ecd', ['simulate', '--report', measured, card], 'a netlist'],
  ])('%s, by %j', (file, args, what) => {
    const before = read(file);
    expect(ecd(...args)).toMatchObject(refusal(`that would replace ${what}`));
    expect(read(file)).toBe(before);
  });

  test.each([
    ['with no header', read('card-1.csv').replace(/^\D.*\n/gm, '')],
    ['whose header names no parts', '\ufeffx,y,z\r\n1e7,1,2\r\n2e7,3,4\r\n'],
    ['that is damaged', fs.readFileSync(at('drive-levels.bode3')).subarray(0, 2000)],
    ['that can be read', read('card-1.csv')],
  ])('a measurement %s, under any name of an output', (_, content) => {
    fs.mkdirSync(at('raw'), { recursive: true });
    write('raw/traces.csv', content);
    for (const output of [
      ['--csv', 'raw/traces.csv'],
      ['--figures', 'raw'],
    ]) {
      expect(ecd('measure', 'card-2.csv', ...output)).toMatchObject(
        refusal('that would replace a measurement'),
      );
    }
    expect([fs.readFileSync(at('raw/traces.csv')), list('raw')]).toEqual([
      Buffer.from(content),
      ['traces.csv'],
    ]);
  });

  test.skipIf(process.platform === 'win32')('an input behind a link', () => {
    fs.mkdirSync(at('linked'));
    fs.symlinkSync(at('card-3.csv'), at('linked/results.csv'));
    fs.linkSync(at('card-3.csv'), at('hard.csv'));
    for (const output of [
      ['--figures', 'linked'],
      ['--csv', 'hard.csv'],
    ]) {
      expect(ecd('measure', ...CARDS, ...output)).toMatchObject(
        refusal('that would replace the input card-3'),
      );
    }
    expect(list('linked')).toEqual(['results.csv']);
  });

  test.each([
    [['--report', 'nowhere/a.html'], 'its folder does not exist'],
    [['--report', '.'], 'it is a folder'],
    [['--report', 'card.ecd/a.html'], '(a part of the path|its folder)'],
    [['--figures', 'reader.csv'], 'it is a file'],
    [['--report', './kept.csv'], 'two of the outputs'],
  ])('%j leaves all as it was, and still prints the JSON', (output, cause) => {
    write('kept.csv', 'earlier');
    const before = list('.');
    expect(ecd('simulate', card, '--csv', 'kept.csv', ...output, '--json')).toMatchObject({
      ...refusal(cause),
      json: { runs: [{ step: {} }] },
    });
    expect([read('kept.csv'), list('.')]).toEqual(['earlier', before]);
  });

  test.each([[['--csv', '--json']], [['--format', 'png']], [['--figures', 'a', '--format', 'gif']]])(
    'wrong usage: %j',
    (args) => expect(ecd('simulate', card, ...args)).toMatchObject({ status: 2, stdout: '' }),
  );
});
