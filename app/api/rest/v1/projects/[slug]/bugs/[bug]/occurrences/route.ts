export { GET } from '../../../occurrences/route';
