import type { JsonObject } from '@/src/report/values';
import { SKUS } from '../shop';
import type { Scene } from '../story';
import { readTrace, soleThread } from '../trace';
import { describedHash } from './described';

/** From this release on, the shop runs the next patch of Rails. */
const RAILS_UPGRADE = 5;
const GEM_VERSIONS: Record<string, string> = {
  puma: '6.4.3',
  rack: '3.1.8',
  sidekiq: '7.3.2',
  'redis-client': '0.22.2',
};

const BELOW_ACTION = `
  actionpack/action_controller/metal/basic_implicit_render.rb:6 send_action
  actionpack/abstract_controller/base.rb:224 process_action
  actionpack/abstract_controller/callbacks.rb:259 block in process_action
  activesupport/active_support/callbacks.rb:121 block in run_callbacks
  activesupport/active_support/notifications.rb:206 instrument
  actionpack/action_controller/metal.rb:227 dispatch
  actionpack/action_dispatch/routing/route_set.rb:49 dispatch
  actionpack/action_dispatch/journey/router.rb:51 block in serve
  rack/rack/etag.rb:29 call
  actionpack/action_dispatch/middleware/cookies.rb:689 call
  railties/rails/engine.rb:536 call
  puma/puma/request.rb:99 handle_request
  puma/puma/thread_pool.rb:155 block in spawn_thread`;

const BELOW_JOB = `
  activejob/active_job/execution.rb:68 block in _perform_job
  activesupport/active_support/callbacks.rb:141 run_callbacks
  activejob/active_job/execution.rb:52 perform_now
  sidekiq/sidekiq/processor.rb:220 execute_job
  sidekiq/sidekiq/job_retry.rb:118 local
  sidekiq/sidekiq/processor.rb:86 process_one
  sidekiq/sidekiq/component.rb:19 block in safe_thread`;

interface Request {
  /** `POST /checkout checkouts#create` */
  route: string;
  trace: string;
  params?: JsonObject;
  query?: string;
  /** The machine that served it. Any of them, by default. */
  machine?: string;
}

/** What the Rails client sends for an error in a controller. */
export function request(scene: Scene, { route, trace, params, query = '', machine }: Request): JsonObject {
  const { random, customer, environment } = scene;
  const [method = '', path = '', controller = '', action = ''] = route.split(/[ #]/);
  const host = environment === 'staging' ? 'staging.shop.example' : 'www.shop.example';
  const cookies = { _shop_session: random.hex(48), locale: customer.home.country === 'DE' ? 'de' : 'en' };
  const basket = describedHash({ sku: random.favour(SKUS), quantity: random.integer(1, 4) });
  return {
    ...rubyProcess(scene, machine ?? random.pick(['app01', 'app02', 'app03']), '-C config/puma.rb'),
    backtraces: actionTrace(scene, trace),
    request_method: method,
    schema: 'https',
    host,
    port: 443,
    path,
    query,
    controller,
    action,
    params: { controller, action, ...params },
    headers: {
      HTTP_HOST: host,
      HTTP_ACCEPT: 'text/html,application/xhtml+xml',
      HTTP_COOKIE: `_shop_session=${cookies._shop_session}; locale=${cookies.locale}`,
      HTTP_USER_AGENT: customer.browser.userAgent,
      HTTP_X_REQUEST_ID: random.uuid(),
      REMOTE_ADDR: customer.address,
    },
    cookies,
    session: { session_id: random.hex(32), _csrf_token: random.hex(32), customer_id: customer.id, basket },
    flash: random.chance(0.3) ? { notice: 'Added to your basket' } : {},
    user_data: {
      user_id: customer.id,
      plan: customer.plan,
      country: customer.home.country,
      cart: { currency: customer.home.currency, items: random.integer(1, 6) },
    },
  };
}

/** What the Ruby client sends for an error in a background job. */
export function job(scene: Scene, queue: string, trace: string): JsonObject {
  const { random, customer } = scene;
  return {
    ...rubyProcess(scene, random.pick(['worker01', 'worker02']), '-C config/sidekiq.yml'),
    backtraces: backtraces(scene, trace + BELOW_JOB),
    user_data: {
      user_id: customer.id,
      plan: customer.plan,
      queue,
      job_id: random.hex(24),
      retry: random.favour([0, 1, 2]),
    },
  };
}

export function actionTrace(scene: Scene, trace: string): JsonObject[] {
  return backtraces(scene, trace + BELOW_ACTION);
}

function rubyProcess({ random, environment, release }: Scene, machine: string, args: string): JsonObject {
  return {
    hostname: environment === 'staging' ? 'staging01' : machine,
    pid: 4100 + release.number * 1370 + random.integer(0, 3),
    root: `/srv/shop/releases/${release.revision.slice(0, 12)}`,
    arguments: args,
    env_vars: {
      RAILS_ENV: environment,
      LANG: 'C.UTF-8',
      PWD: '/srv/shop/current',
      RAILS_MAX_THREADS: '5',
      DATABASE_URL: 'postgres://shop:made-up-password@db.shop.example/shop',
      SECRET_KEY_BASE: 'made-up-secret',
    },
  };
}

function backtraces({ release }: Scene, trace: string): JsonObject[] {
  const frames = readTrace(trace).map(({ place, line, symbol }) => {
    const [top = '', ...rest] = place.split('/');
    // Edits above the fault move the application's lines.
    if (top === 'app' || top === 'lib') return { file: place, line: line + Math.floor(release.number / 3), symbol };
    if (top === 'ruby') return { file: `/usr/local/lib/ruby/3.3.0/${rest.join('/')}`, line, symbol };
    const version = GEM_VERSIONS[top] ?? (release.number < RAILS_UPGRADE ? '7.1.4' : '7.1.5');
    return { file: `/srv/shop/shared/bundle/ruby/3.3.0/gems/${top}-${version}/lib/${rest.join('/')}`, line, symbol };
  });
  return soleThread('Active Thread/Fiber', frames);
}
