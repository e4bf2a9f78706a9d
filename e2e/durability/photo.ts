/** 400 kB, as a photo is, and different for each number. */
export const photoOf = (n: number) => `data:image/jpeg;base64,${String(n).padStart(8, 'A').repeat(50_000)}`;
