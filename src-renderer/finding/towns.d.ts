declare module 'virtual:towns' {
  const text: string;
  export default text;
}
