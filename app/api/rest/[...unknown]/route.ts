import { notFound } from '@/src/http/refusal';
import { errorResponse } from '@/src/http/respond';

const refuse = (): Response => errorResponse(notFound('such route in the REST API'));

export { refuse as DELETE, refuse as GET, refuse as PATCH, refuse as POST, refuse as PUT };
