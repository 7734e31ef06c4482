import { finderOf, type Finder } from './spans';

const ISSUERS = new RegExp(
  `^(?:${[
    /4\d{15}(?:\d{3})?/, // Visa
    /5[1-5]\d{14}|2(?:22[1-9]|2[3-9]\d|[3-6]\d\d|7[01]\d|720)\d{12}/, // Mastercard
    /3[47]\d{13}/, // American Express
    /3(?:0[0-5]|[689]\d)\d{11}(?:\d\d)?/, // Diners Club
    /35(?:2[89]|[3-8]\d)\d{12}/, // JCB
    /6(?:011|4[4-9]\d|[25]\d\d)\d{12}(?:\d{3})?/, // Discover, UnionPay
  ]
    .map(({ source }) => source)
    .join('|')})$`,
);

// Digits within a word, a decimal fraction or a UUID are not a card's. Nor are 19 in a row: that is a 64-bit id.
const standingAlone = (digits: RegExp): RegExp =>
  new RegExp(String.raw`(?<![A-Za-z\d]|\d\.|[\da-f]{4}-)(?:${digits.source})(?![A-Za-z\d]|[.-]\d)`, 'g');

const FINDERS = [
  /[2-6]\d{3}(?:\d{10,12}|(?:[ +-]\d{4}){3}|[ +-]\d{6}[ +-]\d{4,5})/,
  /[46]\d{3}(?:[ +-]\d{4}){3}[ +-]\d{3}/,
].map((digits) => finderOf(standingAlone(digits), isCardNumber));

export const cardNumbers: Finder = (text, spans) => {
  if (/\d{4}[ +-]?\d{4}/.test(text)) for (const find of FINDERS) find(text, spans);
};

function isCardNumber(written: string): boolean {
  const digits = written.replace(/\D/g, '');
  return ISSUERS.test(digits) && passesLuhn(digits);
}

function passesLuhn(digits: string): boolean {
  let sum = 0;
  for (let place = 0; place < digits.length; place++) {
    const value = Number(digits[digits.length - 1 - place]) * (1 + (place % 2));
    sum += value > 9 ? value - 9 : value;
  }
  return sum % 10 === 0;
}
