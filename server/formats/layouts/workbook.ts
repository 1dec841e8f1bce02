/** An `.xlsx` workbook: SpreadsheetML in the packaging of ECMA-376, Office Open XML. */
import type { XmlElement } from '@rgrove/parse-xml';
import { elementsAt, localName, parsePart, textAt } from '../archive/xml';
import type { Zip } from '../archive/zip';
import { MAX_COLUMNS, MAX_WORKBOOK_BYTES } from '../limits';
import { isAmbiguous } from '../numbers';
import { FileRefusal, quote, Warnings } from '../problems';
import { namedAfter } from '../samples';
import type { SweepFile } from '../sweep';
import { isData } from '../table/blocks';
import { isBlank, splitTable, type CellGrid, type Row } from '../table/grid';
import { readTable } from '../table/readTable';
import type { Layout, OpenFile } from './layout';

const USUAL_WORKBOOK = 'xl/workbook.xml';

type Sheet = { name: string; grid: CellGrid };

interface Relation {
  id: string;
  type: string | undefined;
  part: string;
}

export const workbook: Layout = {
  manual: [
    {
      source: 'Excel, Bode Analyzer Suite',
      save: 'A [table](#tables) as `.xlsx`',
      realFile: '[Yes](#bode-100-and-touchstone)',
    },
  ],
  endings: ['xlsx'],
  read({ zip, asTable }) {
    const main = zip && workbookOf(zip);
    return main ? readWorkbook(readSheets(zip, main), asTable) : undefined;
  },
};

/** Reads each sheet that holds a sweep, the visible ones first. Where several do, their sweeps are named after them. */
function readWorkbook(sheets: Sheet[], asTable: OpenFile['asTable']): SweepFile {
  const files: (SweepFile & { sheet: string })[] = [];
  const refusals: { refusal: FileRefusal; sheet: string }[] = [];
  for (const { name, grid } of sheets) {
    const warnings = new Warnings('row', sheets.length > 1 ? `sheet ${quote(name)}` : '');
    try {
      files.push({ ...readTable(asTable(grid, warnings)), sheet: name });
    } catch (error) {
      if (!(error instanceof FileRefusal)) throw error;
      // A sheet of notes is no failed measurement.
      if (sheets.length === 1 || grid.rows.some(isData)) refusals.push({ refusal: error, sheet: name });
    }
  }
  if (files.length === 0)
    throw refusals.at(0)?.refusal ?? new FileRefusal('The workbook holds no table of numbers.');
  return {
    sweeps: files.flatMap(({ sweeps, sheet }) => (files.length === 1 ? sweeps : namedAfter(sheet, sweeps))),
    metadata: files[0].metadata,
    warnings: [
      ...files.flatMap(({ warnings }) => warnings),
      ...refusals.map(({ refusal, sheet }) => `The sheet ${quote(sheet)} was left out. ${refusal.message}`),
    ],
  };
}

function workbookOf(zip: Zip): string | undefined {
  const named = zip.has('_rels/.rels')
    ? relationsOf(zip, '').filter(({ type }) => type === 'officeDocument')
    : [];
  return [...named.map(({ part }) => part), USUAL_WORKBOOK].find(
    (part) => /workbook[^/]*\.xml$/i.test(part) && zip.has(part),
  );
}

/** A target is a URI, relative to the folder of its part. */
function relationsOf(zip: Zip, part: string): Relation[] {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const list = `${folder}_rels/${part.slice(folder.length)}.rels`;
  zip.limitSize([list], MAX_WORKBOOK_BYTES);
  return elementsAt(parsePart(zip, list), 'Relationship').map(
    ({ attributes: { Id, Type = '', Target = '' } }) => {
      const target = Target.replaceAll('\\', '/');
      const path = normalisePath(target.startsWith('/') ? target : folder + target);
      return {
        id: Id,
        type: Type.split('/').at(-1),
        part: zip.has(path) ? path : path.replaceAll('%20', ' '),
      };
    },
  );
}

function normalisePath(path: string): string {
  const names: string[] = [];
  for (const name of path.split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return names.join('/');
}

/** Without the empty ones. */
function readSheets(zip: Zip, main: string): Sheet[] {
  zip.limitSize([main], MAX_WORKBOOK_BYTES);
  const relations = relationsOf(zip, main);
  const isHidden = ({ attributes }: XmlElement): number => Number(/hidden/i.test(attributes.state ?? ''));
  const sheets = elementsAt(parsePart(zip, main), 'sheets', 'sheet')
    .toSorted((first, second) => isHidden(first) - isHidden(second))
    .flatMap(({ attributes }) => {
      const id = Object.entries(attributes).find(([key]) => localName(key) === 'id')?.[1];
      const relation = relations.find((candidate) => candidate.id === id && candidate.type === 'worksheet');
      return relation ? [{ name: unescaped(attributes.name ?? ''), part: relation.part }] : [];
    });
  const stringParts = relations.filter(({ type }) => type === 'sharedStrings');
  zip.limitSize(
    [...sheets, ...stringParts].map(({ part }) => part),
    MAX_WORKBOOK_BYTES,
  );
  const strings = stringParts.flatMap(({ part }) => elementsAt(parsePart(zip, part), 'si').map(richText));
  return sheets
    .map(({ name, part }) => ({ name, grid: toGrid(readRows(parsePart(zip, part), strings)) }))
    .filter(({ grid }) => grid.rows.length > 0);
}

function readRows(sheet: XmlElement, strings: string[]): Row[] {
  let number = 0;
  return elementsAt(sheet, 'sheetData', 'row').flatMap((row) => {
    number = Number(row.attributes.r) || number + 1;
    const cells: string[] = [];
    let index = -1;
    for (const cell of elementsAt(row, 'c')) {
      index = columnIndex(cell.attributes.r) ?? index + 1;
      const text = cellText(cell, strings);
      if (index < MAX_COLUMNS && text !== '') cells[index] = text;
    }
    return cells.every(isBlank) ? [] : [{ number, cells: Array.from(cells, (cell) => cell ?? '') }];
  });
}

/** A CSV that was opened with the wrong separator has each whole line in column A. */
function toGrid(rows: Row[]): CellGrid {
  if (rows.some(({ cells }) => cells.length > 1)) return { rows };
  const grid = splitTable([...rows.map(({ cells }) => cells[0]), '']);
  return {
    ...grid,
    rows: grid.rows.map(({ number, cells }) => ({ number: rows[number - 1].number, cells })),
  };
}

function columnIndex(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]+/.exec(reference ?? '')?.[0];
  if (!letters) return undefined;
  return [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;
}

/** A formula gives its stored result. */
function cellText(cell: XmlElement, strings: string[]): string {
  const type = cell.attributes.t ?? 'n';
  if (type === 'inlineStr') return elementsAt(cell, 'is').map(richText).join('');
  const value = textAt(cell, 'v') ?? '';
  if (value === '') return '';
  if (type === 's') return strings[Number(value)] ?? '';
  if (type === 'str') return unescaped(value);
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  // A stored 1.234 is not in doubt as the same text is; a further zero says so.
  return type === 'n' && isAmbiguous(value) ? `${value}0` : value;
}

function richText(item: XmlElement): string {
  return unescaped(
    [...elementsAt(item, 't'), ...elementsAt(item, 'r', 't')].map(({ text }) => text).join(''),
  );
}

/** Excel writes a character that XML cannot hold as _x000D_. */
function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
