import type { Frame } from './report';

/** "com.shop.Ledger.post", or as much of it as is known. */
export function functionOf({ module, symbol }: Frame): string {
  // A symbol that is a whole signature starts with its return type.
  return [module, symbol].filter(Boolean).join(symbol?.includes(' ') ? ' ' : '.');
}

/** "lib/cart.rb:12:7", or as much of it as is known. */
export function positionOf({ file, line, column }: Frame): string {
  return file ? [file, line, line && column].filter(Boolean).join(':') : '';
}

/** A stack as plain text, for pasting elsewhere. */
export function framesAsText(frames: Frame[]): string {
  return frames
    .map((frame) => `  ${[functionOf(frame), positionOf(frame), frame.address].filter(Boolean).join('  ')}`)
    .join('\n');
}
