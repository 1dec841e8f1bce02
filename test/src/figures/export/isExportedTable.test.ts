import fs from 'node:fs';
import { expect, test } from 'vitest';
import { inProject } from '../../../../scripts/support/paths';
import { JOBS } from '../../../../server/jobs/requests';
import { DISK } from '../../../../server/node/diskFiles';
import { isExportedTable, TABLE_HEAD_BYTES } from '../../../../src/figures/export/isExportedTable';
import { tableCsv } from '../../../../src/figures/export/tableCsv';
import { cardReport } from '../../../../src/figures/measurement/cardReport';
import { measurementView } from '../../../../src/figures/measurement/measurementView';
import { driveLevelView } from '../../../../src/figures/measurement/driveLevelView';
import { documentOf } from '../../../../src/figures/view';
import { lotDocument } from '../../../../src/figures/measurement/lotView';
import { simulationDocument } from '../../../../src/figures/simulation/simulationDocument';
import { example as file, exampleCard, exampleLot, measurementDocument } from '../measurement/examples';
import { example } from '../simulation/reports';

function simulated(name: string) {
  const { simulation, study, placements } = example(name);
  return simulationDocument({
    fileName: name,
    simulation: simulation(),
    study: study(),
    placements: placements(),
  });
}

async function fitted() {
  const text = `${fs.readFileSync(inProject('examples', 'card.ecd'), 'utf8')}
.measured "card-1.csv" reference="reader.csv"
.fit C2`;
  const netlist = { ...file('card.ecd'), text };
  const [simulation, fit] = [
    await JOBS['ecd/simulate'](netlist, DISK),
    await JOBS['ecd/fit'](netlist, DISK, () => {}),
  ];
  if ('errors' in simulation || 'errors' in fit) throw new Error(JSON.stringify(simulation));
  return simulationDocument({ fileName: '', simulation: simulation.report, fit: fit.report });
}

test('every table that can be exported is known again', async () => {
  const card = await exampleCard();
  const tables = [
    cardReport(measurementView(card, { name: 'card' }), card, { date: new Date() }),
    measurementDocument(card, { name: 'card' }),
    lotDocument(await exampleLot(['card-1.csv', 'card-2.csv'])),
    lotDocument(await exampleLot(['lost.csv'])),
    documentOf(driveLevelView(await JOBS['ecd/driveLevel']({ sources: [file('drive-levels.bode3')] }, DISK))),
    ...['errors-over-load', 'placements', 'noise-trials'].map(simulated),
    await fitted(),
  ].flatMap(({ blocks }) => blocks.filter((block) => block.kind === 'table'));
  expect(tables.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['fit', 'fit-traces', 'fixture', 'measured', 'noise', 'placements', 'runs']),
  );
  const headOf = (csv: string) => Buffer.from(csv).toString('utf8', 0, TABLE_HEAD_BYTES);
  expect(tables.filter((table) => !isExportedTable(headOf(tableCsv(table)))).map(({ id }) => id)).toEqual([]);
});

test.each([
  'Frequency (Hz),Trace 1: Impedance: Real (Ω),Trace 1: Impedance: Imaginary (Ω)',
  'Frequency (Hz),Re Zin (Ω),Im Zin (Ω)',
  'Frequency (Hz),Re Z′ (Ω),Im Z′ (Ω)',
  'f0 (Hz),Re,Im',
])('a sweep under "%s" is no export', (header) => {
  expect(isExportedTable(`\uFEFF${header}\r\n1,2,3\r\n`)).toBe(false);
});
