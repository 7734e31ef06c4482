import { finderOf, type Finder } from './spans';

const addresses = finderOf(
  /(?<![\p{L}\d_.+-])[\p{L}\d_.+-]{1,64}@(?:[\p{L}\d-]{1,63}\.){1,8}\p{L}{2,24}/gu,
  // `logo@2x.png` is an image.
  (address) => !/@\dx\.\w+$/.test(address),
);

export const emailAddresses: Finder = (text, spans) => {
  if (text.includes('@')) addresses(text, spans);
};

// A bare run of digits is more likely an id, so a number needs a country code or the punctuation of a phone number.
const PHONE_SHAPES = [
  /\+[1-9](?:[ .()-]{0,2}\d){7,14}/,
  /(?:1[ -])?(?:\(\d{3}\) ?|\d{3}[ .-])\d{3}[ .-]\d{4}/,
  /(?:\(0\d{1,4}\) ?|0[1-9]\d{0,3}[ /-])\d{3,8}(?:[ -]\d{2,4}){0,2}/,
  /0[1-9](?:[ .]\d\d){4}/,
];

export const phoneNumbers: Finder = finderOf(
  new RegExp(
    String.raw`(?<![\w+]|\w[.:/-])(?:${PHONE_SHAPES.map(({ source }) => source).join('|')})(?!\w|[.:-]\d)|(?<=tel:)\+?[\d-]{7,20}`,
    'g',
  ),
  (number) => number.replace(/\D/g, '').length >= 9,
);
