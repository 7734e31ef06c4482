import { SKUS } from '../shop';
import type { Story } from '../story';
import { page } from './wire';

const BELOW_LISTENER = `
  vendor:2210 invokeWithEvent
  vendor:2144 handleEvent
  squash:984 args.<computed>`;

export const BROWSER_STORIES: Story[] = [
  {
    className: 'TypeError',
    counts: { production: 760, staging: 11 },
    tell: (scene) => ({
      message: {
        Chrome: "Cannot read properties of undefined (reading 'price')",
        Edge: "Cannot read properties of undefined (reading 'price')",
        Safari: "undefined is not an object (evaluating 'variant.price')",
        Firefox: 'can\'t access property "price", variant is undefined',
      }[scene.customer.browser.name],
      ...page(
        scene,
        scene.random.favour(['/basket', '/checkout', '/products/212']),
        `
        basket:142 lineTotal
        basket:118 updateSummary
        basket:64 changeQuantity${BELOW_LISTENER}`,
      ),
    }),
  },
  {
    className: 'ReferenceError',
    counts: { production: 520, staging: 6 },
    since: 5,
    affects: ({ browser }) => browser.name === 'Safari',
    tell: (scene) => ({
      message: "Can't find variable: requestIdleCallback",
      ...page(
        scene,
        scene.random.favour(['/', '/teas', '/teaware', '/gifts']),
        `
        gallery:37 preloadNextImages
        gallery:12 connect
        vendor:1408 connectContextForScope`,
      ),
    }),
  },
  {
    className: 'Error',
    counts: { production: 340 },
    status: 'irrelevant',
    tell: (scene) => ({
      message: 'Script error.',
      ...page(scene, scene.random.favour(['/', '/teas', '/checkout']), '- ?'),
      capture_method: 'onerror',
    }),
  },
  {
    className: 'SyntaxError',
    counts: { production: 210 },
    spike: { daysAgo: 11.3, hours: 5, share: 0.85 },
    affects: ({ browser }) => browser.name === 'Chrome' || browser.name === 'Edge',
    tell: (scene) => ({
      message: 'Unexpected token \'<\', "<!DOCTYPE "... is not valid JSON',
      ...page(
        scene,
        '/search',
        `
        application:311 readJson
        search:58 fetchSuggestions
        search:23 onInput${BELOW_LISTENER}`,
      ),
    }),
  },
  {
    className: 'RangeError',
    counts: { production: 190 },
    fixedIn: 3,
    status: 'deployed',
    tell: (scene) => ({
      message: 'Invalid time value',
      sku: scene.random.favour(SKUS),
      ...page(
        scene,
        '/checkout',
        `
        checkout:204 formatDeliveryDate
        checkout:171 showShippingOptions${BELOW_LISTENER}`,
      ),
    }),
  },
  {
    className: 'QuotaExceededError',
    counts: { production: 64 },
    affects: ({ browser, id }) => browser.name === 'Firefox' && id % 9 === 0,
    tell: (scene) => ({
      message: 'The quota has been exceeded.',
      ...page(
        scene,
        `/products/${scene.random.integer(200, 230)}`,
        `
        application:402 remember
        application:377 trackRecentlyViewed`,
      ),
      // Not a number, so intake keeps it as user data and warns.
      color_depth: 'unknown',
    }),
  },
];
