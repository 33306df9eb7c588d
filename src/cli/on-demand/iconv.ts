import iconv from 'iconv-lite';

export const { getDecoder } = iconv;
