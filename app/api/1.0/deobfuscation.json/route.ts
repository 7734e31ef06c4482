export { OPTIONS, POST } from '../deobfuscation/route';
