declare module 'proj4/lib/constants/Datum.js' {
  const datums: Record<string, { towgs84?: string } | undefined>;
  export default datums;
}

declare module 'epsg-index/all.json?raw' {
  const text: string;
  export default text;
}
