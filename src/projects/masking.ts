import { z } from 'zod';
import { prisma } from '@/src/db/prisma';

export const MAX_MASKED_KEYS = 100;
export const MAX_MASKED_KEY_LENGTH = 100;

export const maskingSchema = z.object({
  maskedKeys: z.array(z.string().trim().min(1).max(MAX_MASKED_KEY_LENGTH)).max(MAX_MASKED_KEYS),
  maskEmails: z.boolean(),
  maskPhones: z.boolean(),
});

type Masking = z.infer<typeof maskingSchema>;

export async function saveMasking(projectId: number, rules: Masking): Promise<Masking> {
  const data = { ...rules, maskedKeys: [...new Set(rules.maskedKeys)] };
  await prisma().project.update({ where: { id: projectId }, data });
  return data;
}
