export { OPTIONS, POST } from '../symbolication/route';
