import { runChild } from './child';

// Idle until src/digest/loop.ts exists: then this is `runChild('worker', startDigest)`.
await runChild('worker', () => ({ stop: () => Promise.resolve() }));
