import type { Layout } from './layout';

const WAVEFORMS_HEADER = /^[^#]*\bFrequency \(/i;

export const waveFormsImpedance: Layout = {
  manual: [{ source: 'Digilent WaveForms', save: "The Impedance Analyzer's CSV", realFile: null }],
  signature: /Digilent WaveForms Impedance|^Frequency \(Hz\) Trace (th|θ|\|Z\||Rs) /im,
  opens: WAVEFORMS_HEADER,
  header: (cells) =>
    cells.map((cell) =>
      cell
        .replace(/^Trace /i, '')
        .replace(/^(Ref\w* ?\d+) /i, '$1: ')
        .replace(/(^|: )(th|θ) /i, '$1Z phase '),
    ),
};

export const waveFormsNetwork: Layout = {
  manual: [
    {
      source: 'Digilent WaveForms',
      save: "The Network Analyzer's CSV, which holds only gains",
      realFile: null,
    },
  ],
  signature: /Digilent WaveForms Network/i,
  opens: WAVEFORMS_HEADER,
  header: (cells) =>
    cells.map((cell) => cell.replace(/^(.+) (Magnitude|Phase)\b/i, '$1: Gain: $2').replace('(X)', '')),
};
