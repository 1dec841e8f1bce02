import type { SvgFile } from '../../figures/export/picture';

/** Draws an SVG with the browser's own renderer and fonts. The page's policy must allow `img-src data:`. */
export async function canvasPng({ text, width, height }: SvgFile, scale: number): Promise<Uint8Array> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(text)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(width * scale, height * scale);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The picture is too large to draw.');
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await canvas.convertToBlob({ type: 'image/png' });
  return new Uint8Array(await png.arrayBuffer());
}
