/** The project of the Bode Analyzer Suite: a ZIP archive of XML parts. The layout is taken from real files. */
import type { XmlElement } from '@rgrove/parse-xml';
import { dbmOfVpp } from '../../units/level';
import { elementsAt, parsePart, textAt } from '../archive/xml';
import type { Zip } from '../archive/zip';
import { MAX_PROJECT_BYTES } from '../limits';
import { parsePlainNumber } from '../numbers';
import { FileRefusal, quote, Warnings } from '../problems';
import { namedAfter, toSweep, type Sample } from '../samples';
import type { Metadata, Sweep, SweepFile } from '../sweep';
import type { Layout } from './layout';

const LIVE = 'TraceValues.xml';
const DEVICE = 'DeviceSettings.xml';
const GENERAL = 'GeneralSettings.xml';

const ARRAYS = [
  { element: 'Impedance', name: 'Impedance', quantity: 'impedance' },
  { element: 'GainPhase', name: 'Gain', quantity: 'gain' },
] as const;

/** A part of the project, with the content of its arrays set aside as text. */
interface Part {
  root: XmlElement;
  arrays: string[];
}

export const bodeProject: Layout = {
  manual: [
    { source: 'OMICRON Lab Bode 100', save: 'The project', realFile: '[Yes](#bode-100-and-touchstone)' },
  ],
  endings: ['bode3'],
  read: ({ zip }) => (zip?.has(LIVE) || zip?.has(DEVICE) ? readBodeProject(zip) : undefined),
};

/** Reads a `.bode3` project: the live sweep, then the memories in the order in which the suite lists them. */
function readBodeProject(zip: Zip): SweepFile {
  const memoryNames = zip.names.filter((name) => name.startsWith('Traces/') && name.endsWith('.MemoryTrace'));
  zip.limitSize([LIVE, DEVICE, GENERAL, ...memoryNames], MAX_PROJECT_BYTES);
  const warnings: string[] = [];
  const live = zip.has(LIVE) ? readArrays(openPart(zip, LIVE), undefined, warnings) : [];
  const memories = memoryNames
    .map((name) => openPart(zip, name))
    .sort((a, b) => Number(textAt(a.root, 'Position') ?? 0) - Number(textAt(b.root, 'Position') ?? 0))
    .flatMap((part) => readArrays(part, textAt(part.root, 'TraceName')?.trim() || 'Memory', warnings));
  const sweeps = [...live, ...memories];
  if (sweeps.length === 0 && warnings.length > 0)
    throw new FileRefusal(`No point of the Bode project can be read. ${warnings[0]}`);
  if (sweeps.length === 0)
    throw new FileRefusal(
      'The Bode project holds no measured sweep: run a sweep in the suite, and save the project again.',
    );
  return { sweeps, metadata: readMetadata(zip, warnings), warnings };
}

/** The points are nearly all of the XML. Scanning them is several times faster than building their tree. */
function openPart(zip: Zip, name: string): Part {
  const [head, ...pieces] = zip.text(name).split('<ObservableArray');
  const arrays: string[] = [];
  const outlines = pieces.map((piece, index) => {
    const start = piece.indexOf('>') + 1;
    const end = piece[start - 2] === '/' ? start : piece.indexOf('</ObservableArray');
    arrays.push(piece.slice(start, end));
    return `<ObservableArray Slot="${index}"${piece.slice(0, start)}${piece.slice(end)}`;
  });
  return { root: parsePart(zip, name, head + outlines.join('')), arrays };
}

function readArrays({ root, arrays }: Part, memory: string | undefined, messages: string[]): Sweep[] {
  const sweeps = ARRAYS.flatMap(({ element, name, quantity }) => {
    const array = elementsAt(root, memory ? `${element}Values` : element, 'ObservableArray').at(0);
    if (!array) return [];
    const label = memory ? `the memory ${quote(memory)}` : `the ${quantity} sweep`;
    const warnings = new Warnings('point', label);
    const items = arrays[Number(array.attributes.Slot)].split('<item').slice(1);
    const samples = items.flatMap((item, index) => readItem(item, index + 1, warnings) ?? []);
    const sweep = toSweep(samples, { name, quantity, hasPhase: true }, warnings);
    const promised = Number(array.attributes.Count);
    if (items.length > 0 && items.length < promised)
      warnings.add(`Only ${items.length} of the ${promised} points of ${label} were measured.`);
    messages.push(...warnings.list());
    return sweep ?? [];
  });
  return memory ? namedAfter(memory, sweeps) : sweeps;
}

/** `MeasuredResult` and `IntermediateResult` are the value before calibration, and must not match. */
function readItem(item: string, row: number, warnings: Warnings): Sample | undefined {
  const frequency = /\sFrequency\s*=\s*["']([^"']*)/.exec(item)?.[1] ?? '';
  const raw = /\sResult\s*=\s*["']([^"']*)/.exec(item)?.[1] ?? '';
  // Of the forms "(re, im)" and "<re; im>", XML escapes the second.
  const result = raw.startsWith('&') ? raw.replace('&lt;', '<').replace('&gt;', '>') : raw;
  const parts = /^[(<](.*)[)>]$/.exec(result)?.[1].split(/[,;] |;/) ?? [];
  const numbers = parts.length === 1 ? parts[0].split(',') : parts;
  const [f, re, im] = [frequency, ...numbers].map((text) => parsePlainNumber(text.trim().replace(',', '.')));
  if (numbers.length === 2 && !Number.isNaN(re) && !Number.isNaN(im)) return { row, f, re, im };
  warnings.drop(row, `${quote(result)} is not a complex number`);
  return undefined;
}

function readMetadata(zip: Zip, warnings: string[]): Metadata {
  const [device, general] = [DEVICE, GENERAL].map((name) =>
    zip.has(name) ? parsePart(zip, name) : undefined,
  );
  const setting = (name: string): string => (device && textAt(device, name)?.trim()) ?? '';
  const metadata: Metadata = {};
  // The level is stored in Vpp; LevelUnit only says how the suite shows it. Rounding gives back the 13 dBm that was typed.
  const level = Number(dbmOfVpp(parsePlainNumber(setting('SourceLevel'))).toFixed(9));
  if (setting('IsSourceLevelShaped') === 'true') warnings.push('The source level changes over the sweep.');
  else if (Number.isFinite(level)) metadata.sourceLevelDbm = level + 0;
  const bandwidth = /^(k?)Hz(\d+)$/i.exec(setting('ReceiverBandwidth'));
  if (bandwidth) metadata.receiverBandwidth = Number(bandwidth[2]) * (bandwidth[1] ? 1000 : 1);
  const date = general && textAt(general, 'DateSaved');
  if (date) metadata.date = date;
  return metadata;
}
