import { z } from 'zod';
import type { JiraConnection } from '@/src/db/generated/client';
import { decrypt } from '@/src/outbound/encryption';
import { OutboundError, request } from '@/src/outbound/request';

export const TOKEN_PURPOSE = 'jira';
const GATEWAY = 'https://api.atlassian.com/ex/jira';

export const issueSchema = z.object({
  id: z.string().regex(/^\d{1,20}$/),
  key: z.string().regex(/^\w{1,100}-\d{1,20}$/, 'must be the key of an issue, such as SHOP-12, or its address'),
  fields: z.object({ status: z.object({ name: z.string().regex(/^[^\0]{1,255}$/) }) }).optional(),
});
export type Issue = z.infer<typeof issueSchema>;

/** Calls Jira Cloud's REST API, version 3: a POST if there is a body. */
export async function callJira<Reply>(
  { site, cloudId, email, token }: JiraConnection,
  path: string,
  expected: z.ZodType<Reply>,
  body?: object,
): Promise<Reply> {
  const secret = decrypt(TOKEN_PURPOSE, token);
  if (secret === null)
    throw new OutboundError('The token was saved under another MARROW_SECRET. Enter it again.', { passing: false });
  const text = await request(`${cloudId ? `${GATEWAY}/${cloudId}` : site}/rest/api/3${path}`, {
    headers: { authorization: `Basic ${Buffer.from(`${email}:${secret}`).toString('base64')}` },
    body: body && JSON.stringify(body),
  });
  try {
    return expected.parse(JSON.parse(text));
  } catch {
    throw new OutboundError(`The reply is not Jira's. Is ${site} the address of the site?`, { passing: false });
  }
}
