export { OPTIONS, POST } from '../notify/route';
