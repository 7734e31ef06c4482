export { aggregateRoute as GET } from '@/src/rest/aggregation';
