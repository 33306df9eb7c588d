// The only platform APIs that the core uses. Node and browsers both have them.
declare class TextDecoder {
  constructor(label: string, options?: { fatal?: boolean; ignoreBOM?: boolean });
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream?: boolean }): string;
}

declare class TextEncoder {
  encode(text: string): Uint8Array;
}

/** For the files in `on-demand` only. The bundler resolves it. */
declare function require(path: string): unknown;
