import type { Story } from '../story';
import { job } from './wire';

const CATEGORY_CYCLE = `
  app/models/category.rb:34 breadcrumb
  app/models/category.rb:29 parent_path`;

export const JOB_STORIES: Story[] = [
  {
    className: 'Net::ReadTimeout',
    counts: { production: 380 },
    spike: { daysAgo: 3.6, hours: 9, share: 0.55 },
    tell: (scene) => ({
      message: 'Net::ReadTimeout with #<TCPSocket:(closed)>',
      ivars: { endpoint: 'https://labels.carrier.example/v2/shipments?account=shop&api_key=made-up-key' },
      ...job(
        scene,
        'shipping',
        `
        ruby/net/protocol.rb:229 rbuf_fill
        ruby/net/http/response.rb:158 read_status_line
        ruby/net/http.rb:2306 request
        lib/carrier/client.rb:48 post
        lib/carrier/client.rb:21 create_label
        app/jobs/print_label_job.rb:9 perform`,
      ),
    }),
  },
  {
    className: 'RedisClient::CannotConnectError',
    counts: { production: 120 },
    spike: { daysAgo: 24.4, hours: 1, share: 1 },
    status: 'irrelevant',
    tell: (scene) => ({
      message:
        'Connection refused - connect(2) for 192.0.2.31:6379 (redis://:made-up-password@cache.shop.example:6379)',
      ...job(
        scene,
        'default',
        `
        redis-client/redis_client/ruby_connection.rb:154 rescue in connect
        redis-client/redis_client.rb:746 connect
        redis-client/redis_client.rb:277 call`,
      ),
    }),
  },
  {
    className: 'SystemStackError',
    counts: { production: 18 },
    since: 5,
    tell: (scene) => ({
      message: 'stack level too deep',
      ...job(scene, 'feeds', `${CATEGORY_CYCLE.repeat(60)}\napp/jobs/product_feed_job.rb:15 perform`),
    }),
  },
];
