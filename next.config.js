export default {
  poweredByHeader: false,
  // All that next-intl's plugin would do here, without loading its native message extractor at every start.
  turbopack: { resolveAlias: { 'next-intl/config': './src/i18n/request.ts' } },
};
