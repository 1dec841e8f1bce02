import { expect, test } from 'vitest';
import { contributes } from '../../../package.json';
import { LAYOUTS } from '../../../server/formats/layouts/list';
import { MEASUREMENT_ENDINGS } from '../../../server/protocol';

const ALL = MEASUREMENT_ENDINGS.toSorted();

function endingsInMenu(command: string) {
  const { when } = contributes.menus['explorer/context'].find((item) => item.command === command)!;
  return /\(([\w|]+)\)\$\/i/.exec(when)![1].split('|').sort();
}

function endingsOfEditors(priority?: string) {
  return contributes.customEditors
    .filter(({ viewType }) => viewType !== 'ecd.lot')
    .filter((editor) => !priority || editor.priority === priority)
    .flatMap(({ selector }) => selector.map(({ filenamePattern }) => filenamePattern.replace('*.', '')))
    .sort();
}

test.each(['ecd.compareMeasurements', 'ecd.checkDriveLevel', 'ecd.createNetlist'])(
  'the Explorer offers %s for every measurement',
  (command) => expect(endingsInMenu(command)).toEqual(ALL),
);

test('the endings are those of the layouts', () => {
  expect([...new Set(LAYOUTS.flatMap(({ endings = [] }) => endings))].sort()).toEqual(ALL);
});

test('every measurement has one editor', () => expect(endingsOfEditors()).toEqual(ALL));

test('the import is offered for those that a click does not open', () => {
  expect(endingsInMenu('ecd.openSweep')).toEqual(endingsOfEditors('option'));
});
