export default {
  poweredByHeader: false,
  experimental: {
    // Loading all routes at once would hold up intake for seconds after each start.
    preloadEntriesOnStart: false,
    // Most builds are a first start or an upgrade, which would pay for this cache and never use it.
    turbopackFileSystemCacheForBuild: false,
  },
  // `npm run lint` runs the compiler, so a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  // Sentry's addresses end in a slash, and its SDKs follow no redirect.
  skipTrailingSlashRedirect: true,
  // It starts threads from its own files, which a bundle would not have.
  serverExternalPackages: ['piscina'],
  // All that next-intl's plugin would do here, without loading its native message extractor at every start.
  turbopack: { resolveAlias: { 'next-intl/config': './src/i18n/request.ts' } },
};
