export { combinationsRoute as GET } from '@/src/rest/aggregation';
