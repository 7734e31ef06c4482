import { startDigest } from '@/src/digest/loop';
import { runChild } from './child';

await runChild('worker', startDigest);
