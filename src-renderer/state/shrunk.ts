/** An image file as a data address, upright and no larger than a page needs. A PNG keeps its transparency. */
export async function shrunk(file: File, longestPx: number): Promise<string> {
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new Error(`${file.name} is not a picture that can be read: save it as JPEG or PNG`);
  });
  const scale = Math.min(1, longestPx / Math.max(bitmap.width, bitmap.height));
  const [width, height] = [bitmap.width, bitmap.height].map((side) => Math.max(1, Math.round(scale * side))) as [
    number,
    number,
  ];
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')!.drawImage(bitmap, 0, 0, width, height);
  return canvas.toDataURL(file.type === 'image/png' ? file.type : 'image/jpeg', 0.85);
}
