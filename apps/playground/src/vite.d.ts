declare module "*?raw" {
  const text: string;
  export default text;
}

declare module "*?worker&inline" {
  const Bundled: new () => Worker;
  export default Bundled;
}
