export const enum Style {
  Bold = 1,
  Dim = 2,
  Inverse = 7,
  Red = 31,
  Green = 32,
  Yellow = 33,
  Magenta = 35,
  Cyan = 36,
}

export type Paint = (style: Style, text: string) => string;

export function painter(colour: boolean): Paint {
  return (style, text) => (colour ? `\x1b[${style}m${text}\x1b[0m` : text);
}
