import { strToU8, zipSync } from 'fflate';
import { vppOfDbm } from '../../server/units/level';
import { SIMULATED_LABEL, writeNumber } from '../../server/formats/touchstone/writeTouchstone';
import type { ImpedanceCurve, SimulatedMeasurement } from './simulated';

/** Fixed, so that the same sweep always gives the same bytes. ZIP stores local time. */
const ARCHIVE_TIME = new Date(2020, 0, 1);

/** The parts of a `.bode3` project that hold sweeps and settings. The suite needs more parts to open one. */
export function writeBodeProject({ live, memories = [], metadata = {} }: SimulatedMeasurement): Uint8Array {
  const { sourceLevelDbm, receiverBandwidth, date } = metadata;
  const parts: Record<string, Uint8Array> = {
    'GeneralSettings.xml': part('GeneralSettings', [
      field('DateSaved', date),
      field('FileVersion', '10.1'),
      `<Device>${field('Type', SIMULATED_LABEL)}</Device>`,
    ]),
    'DeviceSettings.xml': part('DeviceSettings', [
      field('StartFrequency', live.f[0]),
      field('StopFrequency', live.f.at(-1)),
      field('NumberOfPoints', live.f.length),
      field('ReceiverBandwidth', receiverBandwidth && `Hz${receiverBandwidth}`),
      field('IsSourceLevelShaped', 'false'),
      field('LevelUnit', 'dBm'),
      field('SourceLevel', sourceLevelDbm === undefined ? undefined : vppOfDbm(sourceLevelDbm)),
    ]),
    'TraceValues.xml': part('TraceValues', arrays(live, '')),
  };
  memories.forEach((memory, index) => {
    parts[`Traces/memory-${index + 1}.MemoryTrace`] = part('MemoryTrace', [
      field('TraceName', memory.name),
      field('Position', index),
      ...arrays(memory, 'Values'),
    ]);
  });
  return zipSync(parts, { mtime: ARCHIVE_TIME });
}

function part(root: string, lines: string[]): Uint8Array {
  return strToU8(['<?xml version="1.0"?>', `<${root}>`, ...lines.filter(Boolean), `</${root}>`].join('\r\n'));
}

function field(name: string, value: string | number | undefined): string {
  if (value === undefined) return '';
  return `<${name}>${String(value).replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`)}</${name}>`;
}

/** As in the suite's files, the unused array keeps its count. */
function arrays({ f, re, im }: ImpedanceCurve, suffix: string): string[] {
  const items = Array.from(f, (frequency, i) => {
    const result = `(${writeNumber(re[i])}, ${writeNumber(im[i])})`;
    return `<item Index="${i}" Frequency="${writeNumber(frequency)}" Result="${result}" />`;
  });
  const array = (name: string, content: string[]): string[] => [
    `<${name}${suffix}>`,
    `<ObservableArray Count="${f.length}">`,
    ...content,
    '</ObservableArray>',
    `</${name}${suffix}>`,
  ];
  return [...array('GainPhase', []), ...array('Impedance', items)];
}
