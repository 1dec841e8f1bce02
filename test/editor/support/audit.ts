/** What is wrong with a view to the eye, and to axe-core. Each fault is a sentence. */
import axe from 'axe-core';
import type { Frame } from 'playwright-core';

/** The answer and all of the chart are in sight, and the page itself does not scroll. */
export const hiddenParts = (view: Frame) =>
  view.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    const faults = scrollWidth > innerWidth || scrollHeight > innerHeight ? ['The page scrolls'] : [];
    for (const selector of ['.answer dl', '.pictures']) {
      const box = document.querySelector(selector)?.getBoundingClientRect();
      if (!box || box.top < 0 || box.bottom > innerHeight || box.right > innerWidth)
        faults.push(`${selector} is out of sight`);
    }
    const plots = document.querySelector('.pictures')?.clientHeight ?? 0;
    return plots < 0.4 * innerHeight ? [...faults, `The plots are only ${plots} px high`] : faults;
  });

/** Text that is cut off, or lies over other text. What a scroll bar reaches is not cut off. */
export const garbledText = (view: Frame) =>
  view.evaluate(() => {
    const faults: string[] = [];
    const pieces: { text: string; node: Node; left: number; right: number; top: number; bottom: number }[] =
      [];
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const text = node.textContent!.trim();
      const range = document.createRange();
      range.selectNodeContents(node);
      if (!text || !node.parentElement!.checkVisibility({ visibilityProperty: true })) continue;
      for (const { left, right, y, height } of range.getClientRects()) {
        // A line's box is taller than its letters.
        const piece = { text, node, left, right, top: y + 0.2 * height, bottom: y + 0.8 * height };
        for (let holder = node.parentElement; holder; holder = holder.parentElement) {
          const { overflowX, overflowY } = getComputedStyle(holder);
          if (overflowX === 'visible') continue;
          const box = holder.getBoundingClientRect();
          const isCut = left < box.left - 1 || right > box.right + 1;
          const isBeyond = piece.top < box.top - 1 || piece.bottom > box.bottom + 1;
          if (isCut || (isBeyond && overflowY !== 'auto' && piece.top < piece.bottom))
            faults.push(`"${text}" is cut off`);
          [piece.top, piece.bottom] = [Math.max(piece.top, box.top), Math.min(piece.bottom, box.bottom)];
        }
        if (piece.top < piece.bottom) pieces.push(piece);
      }
    }
    for (const [i, a] of pieces.entries()) {
      for (const b of pieces.slice(0, i)) {
        const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
        const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        if (a.node !== b.node && across > 1 && down > 1) faults.push(`"${a.text}" lies over "${b.text}"`);
      }
    }
    for (const { value, scrollWidth, clientWidth } of document.querySelectorAll('input'))
      if (scrollWidth > clientWidth + 1) faults.push(`The field cuts "${value}" off`);
    const raw = /\d{7,}(?![\da-f])|\de[+−-]?\d|NaN|undefined|Infinity/;
    return [...faults, ...pieces.flatMap(({ text }) => (raw.test(text) ? `"${text}" is raw` : []))];
  });

export async function axeViolations(view: Frame) {
  if (await view.evaluate('!window.axe')) await view.evaluate(axe.source);
  const { violations } = await view.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 120)} ${failureSummary}`),
  );
}
