/** A sentence about unclear columns has an example for the command line, which is no help in the editor. */
import { COLUMNS_ADVICE } from '../../../server/protocol';
import type { MeasuredFile } from '../../../server/protocol';
import type { MeasurementFinding } from '../../webview/measurement/messages';

export function withoutOption(sentence: string): string {
  return sentence.replace(COLUMNS_ADVICE, 'name the columns');
}

/** Done once on arrival, so that a view and its exports say the same. */
export function withoutOptions(finding: MeasurementFinding): MeasurementFinding {
  switch (finding.kind) {
    case 'error':
      return { ...finding, error: withoutOption(finding.error) };
    case 'lot':
      return { ...finding, report: { ...finding.report, files: finding.report.files.map(ofFile) } };
    case 'levels': {
      const { rows, warnings } = finding.report;
      const report = { ...finding.report, rows: rows.map(ofFile), warnings: warnings.map(withoutOption) };
      return { ...finding, report };
    }
    default:
      return finding;
  }
}

function ofFile<File extends MeasuredFile>(file: File): File {
  return file.error === undefined ? file : { ...file, error: withoutOption(file.error) };
}
