import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { inProject } from '../../../../scripts/support/paths';
import { JOBS } from '../../../../server/jobs/requests';
import { DISK } from '../../../../server/node/diskFiles';
import { PAPER_PALETTE } from '../../../../src/figures/palette';
import { fitView } from '../../../../src/figures/simulation/fitView';
import { placementsView } from '../../../../src/figures/simulation/placementsView';
import { measurementOf } from '../../../../src/figures/simulation/simulationFigures';
import { naturalResonance } from '../../../support/sweeps';
import { example } from './reports';

test('the fit states the f0 and Q of the fitted values, and opens on the card', async () => {
  const path = inProject('examples', 'fit-card.ecd');
  const netlist = { uri: pathToFileURL(path).href, text: readFileSync(path, 'utf8') };
  const [simulation, fit] = [
    await JOBS['ecd/simulate'](netlist, DISK),
    await JOBS['ecd/fit'](netlist, DISK, () => {}),
  ];
  if ('errors' in simulation || 'errors' in fit || 'error' in fit.report) return expect.unreachable();
  const value = (name: string) =>
    ('parameters' in fit.report && fit.report.parameters.find((each) => each.name === name)?.value) || NaN;
  const { f0, q } = naturalResonance({ c2: value('C2'), rl: value('RL') });
  const { answer, charts } = fitView(fit.report, measurementOf(simulation.report));
  expect(answer[0]).toMatchObject({
    values: [{ text: `${(f0 / 1e6).toFixed(3)} MHz` }, { text: q.toFixed(2) }],
  });
  const [from, to] = charts[0].focus!;
  expect([from < f0, f0 < to, to - from < (7 * f0) / q]).toEqual([true, true, true]);
});

test('the four placements are four different circuits', () => {
  const drawings = placementsView(example('placements').placements()).sections[0].blocks.map((block) =>
    block.kind === 'drawing' ? render(block.draw(500, PAPER_PALETTE).svg) : '',
  );
  expect(new Set(drawings).size).toBe(4);
  for (const svg of drawings) expect(svg).toContain('Cc');
});
