export { OPTIONS, POST } from '../sourcemap/route';
