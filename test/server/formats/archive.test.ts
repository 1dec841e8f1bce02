import { deflateRawSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { check, expectPoints, read, refusal } from './support';
import { archive, workbook } from './workbook';

describe('a workbook', () => {
  const HEADER = ['Frequency (Hz)', 'Trace 1: Impedance: Real (Ω)', 'Trace 1: Impedance: Imaginary (Ω)'];

  test('with settings, gaps, added columns, formulas and numbers as text', () => {
    const bytes = workbook({
      Notes: [['Measured on Monday']],
      Data: [
        ['Output level:', '-10 dBm'],
        [],
        [null, ...HEADER, null, 'my ratio'],
        [null, 1e6, 1.234, '<c t="n"><f>2*2</f><v>4</v></c>', null, 9, 9],
        [null, 2e6, '2,5', '<c t="inlineStr"><is><r><t>-</t></r><r><t>7</t></r></is></c>'],
        [null, 3e6, 1, '<c t="e"><v>#DIV/0!</v></c>'],
      ],
    });
    check(
      bytes,
      [
        [1e6, 1.234, 4],
        [2e6, 2.5, -7],
      ],
      ['Dropped row 6 of sheet "Data": "#DIV/0!" is not a number.'],
    );
    expect(read(bytes).metadata).toEqual({ sourceLevelDbm: -10 });
  });

  test('with a sweep on each sheet', () => {
    const { sweeps } = read(workbook({ Reader: [HEADER, [1e6, 2, 3]], Card: [HEADER, [1e6, 4, 5]] }));
    expect(sweeps.map(({ name }) => name)).toEqual(['Reader', 'Card']);
    expectPoints(sweeps[1], [[1e6, 4, 5]]);
  });

  test('with whole CSV lines in one column', () => {
    check(workbook({ Sheet1: [[HEADER.join(';')], ['1000000;2.5;3.5']] }), [[1e6, 2.5, 3.5]]);
  });

  test('without a header', () => {
    const bytes = workbook({ Sheet1: [[1, 2, 3]] });
    expect(refusal(bytes).table?.firstRow).toEqual(['1', '2', '3']);
    check(bytes, [[1e6, 2, 3]], [], 'f:MHz,re,im');
  });
});

describe('a Bode project', () => {
  const item = (f: number, result: string) =>
    `<item MeasuredResult="(9, 9)" Frequency="${f}" Result="${result}" IntermediateResult="(8, 8)" />`;
  const array = (name: string, count: number, ...items: string[]) =>
    `<${name}><ObservableArray Count="${count}">${items.join('')}</ObservableArray></${name}>`;
  const live = (count: number, ...items: string[]) => ({
    'TraceValues.xml': `<TraceValues>${array('GainPhase', count)}${array('Impedance', count, ...items)}</TraceValues>`,
  });
  const memory = (name: string, position: number, content: string) =>
    `<MemoryTrace><TraceName>${name}</TraceName><Position>${position}</Position>${content}</MemoryTrace>`;

  test('reads a value in angle brackets', () => {
    check(archive(live(1, item(1e6, '&lt;2,5; -3&gt;'))), [[1e6, 2.5, -3]]);
  });

  test('says why no point can be read', () => {
    expect(refusal(archive(live(1, item(1e6, '2+3i')))).error).toBe(
      'No point of the Bode project can be read. Dropped point 1 of the impedance sweep: "2+3i" is not a complex number.',
    );
  });

  test('gives the live sweep, then the memories in their order', () => {
    const file = read(
      archive({
        'Traces/a.MemoryTrace': memory('Loop', 3, array('GainPhaseValues', 1, item(300, '(5, 6)'))),
        'Traces/b.MemoryTrace': memory(
          'R &amp; D',
          2,
          `<GainPhaseValues><ObservableArray Count="1" /></GainPhaseValues>${array('ImpedanceValues', 1, item(200, '(3,5, 4,5)'))}`,
        ),
        ...live(1, item(100, '(1.5, -2E-05)')),
        'DeviceSettings.xml':
          '<DeviceSettings><ReceiverBandwidth>kHz3</ReceiverBandwidth><LevelUnit>dBm</LevelUnit><SourceLevel>2</SourceLevel></DeviceSettings>',
      }),
    );
    expect(file.sweeps.map(({ name, quantity }) => `${name}: ${quantity}`)).toEqual([
      'Impedance: impedance',
      'R & D: impedance',
      'Loop: gain',
    ]);
    [
      [100, 1.5, -2e-5],
      [200, 3.5, 4.5],
      [300, 5, 6],
    ].forEach((point, i) => expectPoints(file.sweeps[i], [point]));
    expect(file).toMatchObject({ metadata: { sourceLevelDbm: 10, receiverBandwidth: 3000 }, warnings: [] });
  });

  test('reports points that were not measured', () => {
    check(
      archive(live(3, item(100, '(1, 2)'), item(200, '(NaN, NaN)'))),
      [[100, 1, 2]],
      [
        'Dropped point 2 of the impedance sweep: "(NaN, NaN)" is not a complex number.',
        'Only 2 of the 3 points of the impedance sweep were measured.',
      ],
    );
  });

  test('without a sweep', () =>
    expect(refusal(archive(live(201))).error).toContain('holds no measured sweep'));

  const stored = () => Buffer.from(archive(live(1, item(100, '(1.5, 2)')), 0));

  test('with one changed digit fails its checksum', () => {
    const bytes = stored();
    check(bytes, [[100, 1.5, 2]]);
    bytes.write('7', bytes.indexOf('1.5'));
    expect(refusal(bytes).error).toBe('The file is damaged: its part "TraceValues.xml" cannot be unpacked.');
  });

  test.each([
    ['unpacks to more than it claims', () => deflateRawSync(Buffer.alloc(50e6))],
    ['has only padding after its end', () => Buffer.concat([deflateRawSync('<a'), Buffer.alloc(60e6)])],
  ])('is refused at once if a part %s', (_, packed) => {
    const bytes = Buffer.from(zipSync({ 'TraceValues.xml': packed() }, { level: 0 }));
    const entry = bytes.lastIndexOf('PK\x01\x02');
    bytes.writeUInt16LE(8, entry + 10);
    bytes.writeUInt32LE(1000, entry + 24);
    expect(refusal(bytes).error).toContain('cannot be unpacked');
  });

  test('that is compressed has its checksum checked', () => {
    const bytes = Buffer.from(archive(live(1, item(100, '(1.5, 2)'))));
    expectPoints(read(bytes).sweeps[0], [[100, 1.5, 2]]);
    bytes[bytes.indexOf('PK\x01\x02') + 16] ^= 1;
    expect(refusal(bytes).error).toContain('cannot be unpacked');
  });

  test('that is cut short', () =>
    expect(refusal(stored().subarray(0, 200)).error).toContain('cut short or damaged'));

  test.each([
    [2 ** 30, 'unpacks to more than 256 MB'],
    [10, 'cannot be unpacked'],
  ])('that claims %i bytes', (size, cause) => {
    const bytes = stored();
    bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
    expect(refusal(bytes).error).toContain(cause);
  });
});
