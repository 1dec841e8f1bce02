const VOLTAGE = String.raw`v\([^()]*\)`;
const CURRENT = String.raw`(?:i\w?\([^()]*\)|\w+#branch)`;

const QUANTITIES: [RegExp, string][] = [
  [/^(?:v\()?(s)_?(\d)_?(\d)\b/i, '$1$2$3'],
  [RegExp(String.raw`^(?:z(?:in|out|11|22)?(?:\(\w+\))?|-?\(?${VOLTAGE}\)?/\(?-?${CURRENT}\)?)$`, 'i'), 'Z'],
  [RegExp(String.raw`^(?:y(?:in|out|11|22)\(\w+\)|-?${CURRENT}/${VOLTAGE})$`, 'i'), 'Y'],
];

/** The table reader's header for one part of a simulator's expression. What is not plainly more is a gain. */
export function headerOfExpression(expression: string, part: string, step = ''): string {
  const text = expression.normalize('NFKC').replace(/\s/g, '');
  const [pattern, quantity] = QUANTITIES.find(([each]) => each.test(text) && !/\).*[*+]/.test(text)) ?? [];
  const known = pattern && quantity && pattern.exec(text)?.[0].replace(pattern, quantity);
  const name = [expression, step].filter(Boolean).join(' at ').replaceAll(':', '.');
  return `${name}: ${known ?? 'gain'} ${part}`;
}
