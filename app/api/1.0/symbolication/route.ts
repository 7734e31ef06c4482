import { crossOriginRoute, preflight } from '@/src/http/cors';
import { acceptMaps } from '@/src/maps/upload';

export const OPTIONS = preflight;

export const POST = crossOriginRoute((request) => acceptMaps('native', request), 201);
