/** What a study comes to, in words. */
import {
  METHODS,
  QUANTITIES,
  QUANTITY_NAMES,
  readingError,
  TOLERATED_ERROR,
  type MethodKey,
  type Quantity,
  type Reading,
  type StepAxis,
  type StudyReport,
  type Threshold,
} from '../../../server/protocol';
import { formatDeviation } from '../../../server/units/format';
import { formatStep, formatStepValue } from '../../../server/units/formatStep';
import { describeAgreement, describeExcess, describeSides } from './thresholdWords';
import { agreesWith, hasLoading, judgedMethods, studyLines, type StudyLine } from './studyLines';

export interface StudyFinding {
  method: MethodKey;
  /** An error beyond 1 %, as against the news that there is none. */
  isExcess: boolean;
  claim: string;
  /** Where it holds: one phrase for each line of a family. */
  places: string[];
  /** Where a family's lines differ: for each of `studyLines`, where it holds on that line, or ''. */
  onLines?: string[];
  /** For each line, what to say if it has no place there. By default, that it holds at no step. */
  otherwise?: string[];
}

export interface Findings {
  errors: StudyFinding[];
  loading: StudyFinding[];
  /** Where a method has no answer, and why. */
  gaps: StudyFinding[];
}

/** The indexes of the first and the last of neighbouring runs. */
type Stretch = [first: number, last: number];

export function studyFindings(study: StudyReport): Findings {
  const lines = studyLines(study);
  const methods = judgedMethods(study);
  return {
    errors: methods.flatMap((method) => judge(method, study.thresholds, study, lines)),
    loading: hasLoading(study) ? judge('definition', study.loadingThresholds, study, lines) : [],
    gaps: (['definition', ...methods] as const).flatMap((method) => findGaps(method, study.axes, lines)),
  };
}

/** A finding as one sentence, with at most `most` of its places. */
export function describeFinding({ claim, places }: StudyFinding, most = Infinity): string {
  const rest = places.length > most ? [`and with ${places.length - most} more`] : [];
  return `${claim} ${[...places.slice(0, most), ...rest].join('; ')}`.trim() + '.';
}

function judge(
  method: MethodKey,
  thresholds: Threshold[],
  { axes, runs }: StudyReport,
  lines: StudyLine[],
): StudyFinding[] {
  const findings: StudyFinding[] = [];
  const tolerable: Quantity[] = [];
  let hasGaps = false;
  for (const quantity of QUANTITIES) {
    const own = thresholds.filter((each) => each.method === method && each.quantity === quantity);
    const errorsOn = (line: StudyLine): (number | null)[] =>
      line.runs.map(({ results }) => readingError(results, method, quantity));
    const where = placesOnLines(axes, lines, (line) =>
      describeExcesses(
        axes,
        line,
        errorsOn(line),
        own.filter(({ step }) => agreesWith(step, line.others)),
      ),
    );
    const answers = runs.filter(({ results }) => readingError(results, method, quantity) !== null).length;
    if (where.places.length > 0) {
      const otherwise = where.onLines && lines.map((line) => describeNoExcess(errorsOn(line)));
      findings.push({ method, isExcess: true, claim: describeExcess(method, quantity), ...where, otherwise });
    } else if (answers > 0) {
      tolerable.push(quantity);
      hasGaps ||= answers < runs.length;
    }
  }
  if (tolerable.length === 0) return findings;
  const places = axes.length === 0 ? [] : [hasGaps ? 'at every step with an answer' : 'at every step'];
  return [...findings, { method, isExcess: false, claim: describeAgreement(method, tolerable), places }];
}

/** A line on which the method does not answer must not read as one on which it is right. */
function describeNoExcess(errors: (number | null)[]): string {
  if (errors.every((error) => error === null)) return 'no answer';
  return errors.includes(null) ? 'at no step with an answer' : 'at no step';
}

/** By the solved thresholds; by its steps where an excess has none, as between two placements. */
function describeExcesses(
  axes: StepAxis[],
  line: StudyLine,
  errors: (number | null)[],
  thresholds: Threshold[],
): string[] {
  const { x } = line;
  const unsolved = stretches(errors.map((error) => Math.abs(error ?? 0) > TOLERATED_ERROR)).filter(
    ([first, last]) =>
      !thresholds.some(
        ({ value }) => value >= (x[first - 1] ?? x[first]) && value <= (x[last + 1] ?? x[last]),
      ),
  );
  if (axes.length === 0) return unsolved.map(() => `(${formatDeviation(errors[0] ?? 0)})`);
  return [
    ...describeSides(thresholds, axes),
    ...unsolved.map((stretch) => describeStretch(axes[0], line, stretch)),
  ];
}

function findGaps(method: MethodKey, axes: StepAxis[], lines: StudyLine[]): StudyFinding[] {
  if (axes.length === 0) return [];
  const lacks = new Map(
    lines.map((line) => [line, line.runs.map(({ results }) => describeLack(results[method]))]),
  );
  const kinds = new Set([...lacks.values()].flat().filter((lack) => lack !== null));
  return [...kinds].map((lack) => ({
    method,
    isExcess: false,
    claim: `${METHODS[method].label}: ${lack}`,
    ...placesOnLines(axes, lines, (line) =>
      stretches(lacks.get(line)?.map((each) => each === lack) ?? []).map((stretch) =>
        describeStretch(axes[0], line, stretch),
      ),
    ),
  }));
}

function describeLack(reading: Reading | undefined): string | null {
  const missing = QUANTITIES.filter((quantity) => reading?.[quantity] === null);
  if (missing.length === 0) return null;
  const lack = `no ${missing.map((quantity) => QUANTITY_NAMES[quantity]).join(' or ')}`;
  return reading?.reason ? `${lack} (${reading.reason})` : lack;
}

/** What holds alike on all lines of a family is said once. */
function placesOnLines(
  axes: StepAxis[],
  lines: StudyLine[],
  describe: (line: StudyLine) => string[],
): Pick<StudyFinding, 'places' | 'onLines'> {
  const onLines = lines.map((line) => describe(line).join(' and '));
  if (onLines.every((place) => place === onLines[0])) return { places: onLines[0] ? [onLines[0]] : [] };
  const places = onLines.flatMap((place, i) =>
    place ? `${place}, with ${formatStep(lines[i].others, axes)}` : [],
  );
  return { places, onLines };
}

function describeStretch(axis: StepAxis, { runs }: StudyLine, [first, last]: Stretch): string {
  if (last - first + 1 === runs.length) return 'at every step';
  const unit = axis.kind === 'value' ? axis.unit : '';
  const values = runs.slice(first, last + 1).map(({ step }) => formatStepValue(step[axis.name], unit));
  return axis.kind === 'placement' || first === last
    ? `at ${axis.name} = ${values.join(', ')}`
    : `from ${axis.name} = ${values[0]} to ${values.at(-1)}`;
}

function stretches(holds: boolean[]): Stretch[] {
  const found: Stretch[] = [];
  holds.forEach((isSo, i) => {
    if (isSo && holds[i - 1]) found[found.length - 1][1] = i;
    else if (isSo) found.push([i, i]);
  });
  return found;
}
