import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inProject } from '../../scripts/support/paths';
import { measure, simulate } from '../../server/node/library';
import { ecd } from './run';

const example = (name: string) => inProject('examples', name);
const [card, other, reference] = ['card-1', 'card-3', 'reader'].map((name) =>
  example(`measurements/${name}.csv`),
);
const jsonOf = (...args: string[]) => ecd(...args, '--json').json;

test.each(['card.ecd', 'three-gaps.ecd', 'measured-card.ecd', 'lost.ecd'])(
  'simulate gives the JSON of the command for %s',
  async (name) => {
    expect(await simulate(example(name), { traces: true })).toStrictEqual(
      jsonOf('simulate', example(name), '--traces'),
    );
  },
);

test('simulate takes a text, and gives its errors as diagnostics', async () => {
  const text = readFileSync(example('card.ecd'), 'utf8');
  const { runs } = await simulate(text.replace('31.3pF', '47pF'));
  const f0 = Math.sqrt((1 + 3 / 10e3) / (4.4e-6 * 47e-12)) / (2 * Math.PI);
  expect(runs[0].results.isolated!.f0! / f0).toBeCloseTo(1, 7);
  expect(await simulate(text.replace('31.3pF', '47uH'))).toMatchObject({
    runs: [],
    diagnostics: [{ file: 'netlist', code: 'wrong-unit' }],
  });
});

test('measure gives the JSON of the command', async () => {
  const files = [card, other, example('lost.csv')];
  const limit = { f0: [13e6, 13.9e6], q: [20, 40] } as const;
  const lot = await measure(files, { reference, band: [10e6, 20e6], limit, strict: true });
  const flags = ['--band', '10MHz..20MHz', '--limit', 'f0=13MHz..13.9MHz', '--limit', 'q=20..40', '--strict'];
  expect(lot).toStrictEqual(jsonOf('measure', ...files, '--reference', reference, ...flags));
  expect(lot.files.map(({ pass }) => pass)).toEqual([true, false, false]);
});

test.each([
  [{ limits: {} }, 'measure has no option "limits", only reference,'],
  [{ limit: { Q: [20, 40] } }, '"limit" must be rising ranges'],
  [{ limit: { q: [40, 20] } }, '"limit" must be rising ranges'],
  [{ limit: [] }, '"limit" must be rising ranges'],
  [{ band: ['10MHz', '20MHz'] }, '"band" must be a rising range in Hz'],
  [{ cable: 5.1 }, '"cable" must be auto, none, or a delay in s'],
  [{ connection: 'port2' }, '"connection" must be one of auto, port1'],
  [{ reference: '' }, '"reference" must be a text'],
])('measure refuses %j', async (options, message) => {
  await expect(measure(card, options as never)).rejects.toThrow(message);
});

test('an empty list of files is no lot that passes', async () => {
  await expect(measure([])).rejects.toThrow('measure needs the path of a file.');
});
