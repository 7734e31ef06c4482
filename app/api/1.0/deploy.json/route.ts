export { OPTIONS, POST } from '../deploy/route';
