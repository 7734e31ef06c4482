import { z } from 'zod';
import { findDestinations } from '@/src/search/jump';
import { pageRoute } from '@/src/web/route';

const jumpQuery = z.object({ to: z.string(), near: z.string().optional() });

export const GET = pageRoute({ query: jumpQuery }, ({ account, query }) =>
  findDestinations(account, query.to, query.near),
);
