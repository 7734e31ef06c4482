// The settings of the servers that Marrow's operator connects it to. Unlike what users name, these may be private.
import { z } from 'zod';
import { flag, names, urlWithPassword } from './variables';

export interface Services {
  mail: { url: string; from: string | undefined } | undefined;
  oidc:
    | {
        issuer: string;
        clientId: string;
        clientSecret: string | undefined;
        name: string | undefined;
        domains: string[];
        trustsEmail: boolean;
      }
    | undefined;
  ldap:
    | {
        url: string;
        base: string;
        filter: string;
        bindDn: string | undefined;
        bindPassword: string | undefined;
        startTls: boolean;
      }
    | undefined;
}

const address = (protocol: RegExp, example: string): z.ZodURL =>
  z.url({ protocol, hostname: /./, error: `must look like ${example}` });

const text = z.string().optional();

export const serviceVariables = {
  MARROW_SMTP_URL: urlWithPassword.pipe(address(/^smtps?$/, 'smtp://USER:PASSWORD@HOST:587, or smtps://')).optional(),
  MARROW_MAIL_FROM: z
    .string()
    .regex(/^[^\r\n]+@[^\r\n]+$/, 'must be an e-mail address')
    .optional(),
  MARROW_OIDC_ISSUER: address(/^https?$/, 'https://login.example.com').optional(),
  MARROW_OIDC_CLIENT_ID: text,
  MARROW_OIDC_CLIENT_SECRET: text,
  MARROW_OIDC_NAME: text,
  MARROW_OIDC_DOMAINS: names
    .transform((domains) => domains.map((domain) => domain.toLowerCase().replace(/^@/, '')))
    .refine(
      (domains) => domains.every((domain) => domain === '*' || z.regexes.domain.test(domain)),
      'must be * or whole domains such as example.com, separated by commas',
    ),
  MARROW_OIDC_TRUST_EMAIL: flag('0'),
  MARROW_LDAP_URL: address(/^ldaps?$/, 'ldaps://ldap.example.com').optional(),
  MARROW_LDAP_BASE: text,
  MARROW_LDAP_FILTER: z.string().includes('{login}', 'must contain {login}').default('(|(uid={login})(mail={login}))'),
  MARROW_LDAP_BIND_DN: text,
  MARROW_LDAP_BIND_PASSWORD: text,
  MARROW_LDAP_STARTTLS: flag('0'),
};
type Given = z.output<z.ZodObject<typeof serviceVariables>>;

const NEEDS = [
  ['MARROW_OIDC_ISSUER', 'MARROW_OIDC_CLIENT_ID'],
  ['MARROW_LDAP_URL', 'MARROW_LDAP_BASE'],
  ['MARROW_LDAP_BIND_DN', 'MARROW_LDAP_BIND_PASSWORD'],
] as const;

export function requireCompanions(given: Given, context: z.RefinementCtx): void {
  for (const [name, needed] of NEEDS) {
    if (given[name] && !given[needed])
      context.addIssue({ code: 'custom', path: [needed], message: `must be set with ${name}` });
  }
}

export function readServices(given: Given): Services {
  const { MARROW_SMTP_URL: smtp, MARROW_OIDC_ISSUER: issuer, MARROW_LDAP_URL: ldap } = given;
  return {
    mail: smtp ? { url: smtp, from: given.MARROW_MAIL_FROM } : undefined,
    oidc: issuer
      ? {
          issuer,
          clientId: given.MARROW_OIDC_CLIENT_ID ?? '',
          clientSecret: given.MARROW_OIDC_CLIENT_SECRET,
          name: given.MARROW_OIDC_NAME,
          domains: given.MARROW_OIDC_DOMAINS,
          trustsEmail: given.MARROW_OIDC_TRUST_EMAIL,
        }
      : undefined,
    ldap: ldap
      ? {
          url: ldap,
          base: given.MARROW_LDAP_BASE ?? '',
          filter: given.MARROW_LDAP_FILTER,
          bindDn: given.MARROW_LDAP_BIND_DN,
          bindPassword: given.MARROW_LDAP_BIND_PASSWORD,
          startTls: given.MARROW_LDAP_STARTTLS,
        }
      : undefined,
  };
}
