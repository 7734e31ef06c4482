import type { JsonObject } from '@/src/report/values';
import { SKUS } from '../shop';
import type { Scene, Story } from '../story';
import { describedHash, describedRecord } from './described';
import { actionTrace, request } from './wire';

export const REQUEST_STORIES: Story[] = [
  {
    className: 'NoMethodError',
    counts: { production: 940, staging: 14 },
    since: 6,
    affects: ({ plan }) => plan === 'wholesale',
    tell: (scene) => ({
      message: "undefined method `percent_off' for nil",
      ivars: {
        order: describedRecord('Order', {
          id: scene.random.integer(48_000, 52_000),
          state: 'payment',
          total_cents: scene.random.integer(90, 900) * 50,
          price_tier_id: null,
          guest_token: scene.random.hex(20),
        }),
      },
      ...request(scene, {
        route: 'POST /checkout checkouts#create',
        params: { authenticity_token: scene.random.hex(32), order: describedHash({ shipping: 'pallet', terms: '1' }) },
        trace: `
          app/models/pricing/volume_discount.rb:27 discount_for
          app/models/order.rb:88 block in total_cents
          activerecord/active_record/relation/delegation.rb:100 each
          app/models/order.rb:88 total_cents
          app/services/checkout.rb:41 call
          app/controllers/checkouts_controller.rb:19 create`,
      }),
    }),
  },
  {
    className: 'ActiveRecord::RecordNotFound',
    counts: { production: 720 },
    status: 'irrelevant',
    tell: (scene: Scene): JsonObject => {
      const id = scene.random.integer(100, 460);
      return {
        message: `Couldn't find Product with 'id'=${id}`,
        ...request(scene, {
          route: `GET /products/${id} products#show`,
          query: scene.random.favour(['', 'utm_source=newsletter', 'ref=search']),
          params: { id: String(id) },
          trace: `
            activerecord/active_record/core.rb:253 find
            app/controllers/products_controller.rb:52 set_product`,
        }),
      };
    },
  },
  {
    className: 'ActiveRecord::ConnectionTimeoutError',
    counts: { production: 610 },
    spike: { daysAgo: 11.3, hours: 5, share: 0.9 },
    tell: (scene) => ({
      message: `could not obtain a connection from the pool within 5.000 seconds (waited 5.00${scene.random.integer(0, 9)} seconds); all pooled connections were in use`,
      ...request(scene, {
        route: scene.random.favour(['GET / home#show', 'GET /basket baskets#show', 'GET /search searches#index']),
        trace: `
          activerecord/active_record/connection_adapters/abstract/connection_pool/queue.rb:127 block in wait_poll
          activerecord/active_record/connection_adapters/abstract/connection_pool.rb:346 checkout
          activerecord/active_record/core.rb:272 find_by
          app/controllers/concerns/authentication.rb:14 current_customer
          app/controllers/application_controller.rb:31 set_locale`,
      }),
    }),
  },
  {
    className: 'Errno::ENOSPC',
    counts: { production: 170 },
    since: 7,
    tell: (scene) => ({
      message: `No space left on device @ io_write - /tmp/invoice-${scene.random.hex(8)}.pdf`,
      ...request(scene, {
        route: `GET /orders/${scene.random.integer(48_000, 52_000)}/invoice invoices#show`,
        query: `download=1&token=${scene.random.hex(24)}`,
        machine: 'app03',
        trace: `
          lib/invoices/pdf_writer.rb:64 block in render
          ruby/tempfile.rb:371 create
          lib/invoices/pdf_writer.rb:61 render
          app/controllers/invoices_controller.rb:12 show`,
      }),
    }),
  },
  {
    className: 'Payments::CardDeclined',
    counts: { production: 330 },
    tell: (scene: Scene): JsonObject => {
      const reason = scene.random.favour(['insufficient_funds', 'do_not_honor', 'expired_card']);
      const callers = `
        app/services/checkout.rb:58 call
        app/controllers/checkouts_controller.rb:19 create`;
      return {
        message: `Card 4242 4242 4242 4242 was declined: ${reason}`,
        ivars: { retryable: false, reply: describedHash({ status: 402, reason, api_key: 'made-up-key' }) },
        parent_exceptions: [
          {
            class_name: 'Checkout::Failed',
            message: 'The order could not be paid',
            association: 'original_exception',
            backtraces: actionTrace(scene, `app/services/checkout.rb:66 rescue in call${callers}`),
            ivars: { step: 'payment' },
          },
        ],
        ...request(scene, {
          route: 'POST /checkout checkouts#create',
          params: { payment: describedHash({ card_number: '4242424242424242', cvc: '123', expiry: '04/29' }) },
          trace: `
            lib/payments/gateway.rb:93 raise_for
            lib/payments/gateway.rb:37 charge${callers}`,
        }),
      };
    },
  },
  {
    className: 'ActionView::Template::Error',
    counts: { production: 410, staging: 9 },
    since: 2,
    fixedIn: 4,
    status: 'deployed',
    tell: (scene) => ({
      message: "undefined method `url' for nil",
      ...request(scene, {
        route: 'GET /search searches#index',
        query: `q=${scene.random.favour(['sencha', 'teapot', 'gift+box', 'oolong'])}`,
        trace: `
          app/helpers/products_helper.rb:9 thumbnail_tag
          app/views/products/_card.html.erb:4 _app_views_products__card_html_erb___${scene.random.integer(1e14, 9e14)}_${scene.random.integer(4000, 9000)}
          actionview/action_view/base.rb:264 _run
          actionview/action_view/template.rb:261 block in render
          actionview/action_view/renderer/collection_renderer.rb:196 block in collection_with_template
          app/controllers/searches_controller.rb:17 index`,
      }),
    }),
  },
  {
    className: 'KeyError',
    counts: { production: 150 },
    affects: ({ home }) => home.currency === 'CHF',
    tell: (scene) => ({
      message: 'key not found: :chf',
      ...request(scene, {
        route: 'GET /basket/shipping shipping_quotes#show',
        trace: `
          app/models/shipping/rate_table.rb:22 fetch
          app/models/shipping/rate_table.rb:22 free_threshold
          app/controllers/shipping_quotes_controller.rb:8 show`,
      }),
    }),
  },
  {
    className: 'ActiveRecord::RecordNotUnique',
    counts: { production: 85 },
    status: 'fixed',
    tell: (scene) => ({
      message: `PG::UniqueViolation: ERROR:  duplicate key value violates unique constraint "index_customers_on_email"\nDETAIL:  Key (email)=(${scene.customer.email}) already exists.`,
      ...request(scene, {
        route: 'POST /account registrations#create',
        params: { customer: describedHash({ email: scene.customer.email, password: 'made-up-password' }) },
        trace: `
          activerecord/active_record/connection_adapters/postgresql_adapter.rb:894 exec_params
          activerecord/active_record/persistence.rb:1254 _create_record
          activerecord/active_record/transactions.rb:313 save!
          app/models/registration.rb:33 complete
          app/controllers/registrations_controller.rb:14 create`,
      }),
    }),
  },
  {
    className: 'ZeroDivisionError',
    counts: { production: 46, staging: 4 },
    since: 8,
    tell: (scene) => ({
      message: 'divided by 0',
      ivars: { product: describedRecord('Product', { sku: scene.random.pick(SKUS), reviews_count: 0, active: true }) },
      ...request(scene, {
        route: `GET /products/${scene.random.integer(461, 468)} products#show`,
        trace: `
          app/models/product.rb:71 average_rating
          app/presenters/product_presenter.rb:18 stars
          app/controllers/products_controller.rb:11 show`,
      }),
    }),
  },
  {
    className: 'NameError',
    counts: { staging: 12 },
    since: 9,
    tell: (scene) => ({
      message: 'uninitialized constant GiftCardsController::Redemption',
      ...request(scene, {
        route: 'POST /gift_cards/redeem gift_cards#redeem',
        trace: 'app/controllers/gift_cards_controller.rb:23 redeem',
      }),
    }),
  },
];
