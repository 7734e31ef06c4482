import { z } from 'zod';
import { prisma } from '@/src/db/prisma';

export const MAX_MASKED_KEYS = 100;
export const MAX_MASKED_KEY_LENGTH = 100;

export const maskingSchema = z.object({
  maskedKeys: z.array(z.string().trim().min(1).max(MAX_MASKED_KEY_LENGTH)).max(MAX_MASKED_KEYS),
  maskEmails: z.boolean(),
  maskPhones: z.boolean(),
});

export async function saveMasking(projectId: number, rules: z.infer<typeof maskingSchema>): Promise<void> {
  await prisma().project.update({
    where: { id: projectId },
    data: { ...rules, maskedKeys: [...new Set(rules.maskedKeys)] },
  });
}
