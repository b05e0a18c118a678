// The bundler gives an SVG file as its text, and a photograph as a data URL.
declare module '*.svg' {
  const text: string;
  export default text;
}

declare module '*.jpg' {
  const url: string;
  export default url;
}
