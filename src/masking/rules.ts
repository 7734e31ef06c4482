export const MASK = '[masked]';

/** What a project masks beside the built-in secrets. */
export interface MaskingRules {
  maskedKeys: string[];
  maskEmails: boolean;
  maskPhones: boolean;
}
