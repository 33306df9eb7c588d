// What --encoding names. Node's TextDecoder knows the names, but for many of them it has a neighbouring table (cp949
// is read as EUC-KR, Latin-1 as windows-1252) or lets invalid bytes through. So most are read by iconv-lite, as in VS Code.

import { platformEncoding, type Decoder, type Encoding } from '../core';

/** What people type for encodings that the WHATWG labels spell otherwise. */
const ALIASES: [RegExp, string][] = [
  [/^utf-?16-?(le|be)$/, 'utf-16$1'],
  [/^utf16$/, 'utf-16'],
  [/^utf-?8-?(bom|sig)$/, 'utf-8'],
  [/^(?:windows|win|cp)-?(125\d|874)$/, 'windows-$1'],
  [/^latin-?9$/, 'iso-8859-15'],
  [/^latin-(\d)$/, 'latin$1'],
  [/^(shiftjis|cp932)$/, 'shift_jis'],
  [/^cp936$/, 'gbk'],
  [/^euc(jp|kr)$/, 'euc-$1'],
  [/^mac-?roman$/, 'macintosh'],
];

/** Names that WHATWG lacks, or takes for another table. */
const OWN_TABLES =
  /^(cp(437|85[027]|865|949|950)|iso-?8859-?16|big5-?hkscs|koi8-ru|tis-620|(us-)?ascii|ansi_x3\.4-1968)$/;

/** WHATWG reads every name of these ISO tables as the Windows page that extends it. */
const ISO_TABLES: Record<string, string> = {
  'windows-1252': 'iso-8859-1',
  'windows-1254': 'iso-8859-9',
  'windows-874': 'iso-8859-11',
};

/** Here it is iconv-lite that lacks characters, or accepts what is invalid. */
const READ_BY_PLATFORM = /^(utf-.*|iso-2022-jp|gb18030|macintosh|x-mac-cyrillic)$/;

const REPLACEMENT_CHARACTER = '\uFFFD';

/** Undefined for a name that is not known. */
export function encodingNamed(label: string): Encoding | undefined {
  const spelled = ALIASES.reduce((name, [alias, usual]) => name.replace(alias, usual), label.trim().toLowerCase());
  const name = OWN_TABLES.test(spelled) ? spelled : standardName(spelled);
  if (name === undefined) return undefined;
  if (READ_BY_PLATFORM.test(name)) return platformEncoding(name);
  return { name, decoder: name === 'shift_jis' ? shiftJisDecoder : () => iconvDecoder(name) };
}

function standardName(label: string): string | undefined {
  try {
    const { encoding } = new TextDecoder(label);
    const namesIsoTable = Object.hasOwn(ISO_TABLES, encoding) && !label.endsWith(encoding.split('-')[1]);
    // The -i only says in which order Hebrew text is stored.
    return namesIsoTable ? ISO_TABLES[encoding] : encoding.replace(/-8-i$/, '-8');
  } catch {
    return undefined;
  }
}

function iconvDecoder(name: string): Decoder {
  const decoder = (require('./on-demand/iconv') as typeof import('./on-demand/iconv')).getDecoder(name);
  // None of these tables holds the replacement character, so it always stands for invalid bytes.
  const valid = (text = ''): string => {
    if (text.includes(REPLACEMENT_CHARACTER)) throw new TypeError(`The bytes are not valid in ${name}.`);
    return text;
  };
  return { write: (bytes) => valid(decoder.write(bytes as Buffer)), end: () => valid(decoder.end()) };
}

/** iconv-lite lacks the last row of user-defined characters. Node has it, but may exchange three control characters. */
function shiftJisDecoder(): Decoder {
  const controls = '\x1a\x1c\x7f';
  const decoder = platformEncoding('shift_jis').decoder();
  const asRead = decoder.write(Buffer.from(controls));
  const mend = (text: string): string =>
    text.replace(new RegExp(`[${controls}]`, 'g'), (char) => controls[asRead.indexOf(char)]);
  return { write: (bytes) => mend(decoder.write(bytes)), end: decoder.end };
}
