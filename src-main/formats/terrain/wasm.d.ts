declare module '*.wasm?inline' {
  const dataAddress: string;
  export default dataAddress;
}
