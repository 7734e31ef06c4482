import type { JsonObject } from '@/src/report/values';
import { SKUS } from '../shop';
import type { Scene, Story } from '../story';
import { server, throwable } from './wire';

const THREAD = 'scheduling-1';

const SCHEDULER = `
  jdk.internal.reflect.DirectMethodHandleAccessor:103 invoke
  org.springframework.scheduling.support.ScheduledMethodRunnable:130 runInternal
  java.util.concurrent.ThreadPoolExecutor:1144 runWorker
  java.lang.Thread:1583 run`;

export const WAREHOUSE_STORIES: Story[] = [
  {
    className: 'example.shop.warehouse.StockSyncException',
    counts: { production: 200, staging: 16 },
    tell: (scene: Scene): JsonObject => {
      const row = scene.random.integer(40, 2600);
      const sync = `example.shop.warehouse.StockSync:67 run${SCHEDULER}`;
      const reader = `example.shop.warehouse.feed.FeedReader:91 readRow\n${sync}`;
      return {
        ...server(scene, 'Stock sync'),
        ...throwable('Stock sync stopped before the end of the feed', THREAD, sync),
        ivars: {
          feed: { url: 'sftp://shop:made-up-password@feeds.supplier.example/stock.csv', columns: ['sku', 'quantity'] },
          batchId: 608_548_899_684_111_178n + BigInt(row),
        },
        parent_exceptions: [
          { class_name: 'example.shop.warehouse.feed.BadRowException', ...throwable(`Row ${row}`, THREAD, reader) },
          {
            class_name: 'java.lang.NumberFormatException',
            ...throwable(
              `For input string: "${scene.random.pick(['n/a', '1.200', '12 '])}"`,
              THREAD,
              `java.lang.Integer:662 parseInt\n${reader}`,
            ),
          },
        ],
      };
    },
  },
  {
    className: 'org.postgresql.util.PSQLException',
    counts: { production: 96 },
    since: 4,
    tell: (scene) => ({
      ...server(scene, 'Reserving stock'),
      sku: scene.random.favour(SKUS),
      ...throwable(
        `ERROR: deadlock detected\n  Detail: Process ${scene.random.integer(2000, 9000)} waits for ShareLock on transaction ${scene.random.integer(8_100_000, 8_900_000)}.`,
        THREAD,
        `
        org.postgresql.core.v3.QueryExecutorImpl:2733 receiveErrorResponse
        org.postgresql.jdbc.PgPreparedStatement:155 executeUpdate
        org.springframework.jdbc.core.JdbcTemplate:975 update
        example.shop.warehouse.StockRepository:58 reserve
        org.springframework.transaction.interceptor.TransactionInterceptor:119 invoke
        example.shop.warehouse.PickListPlanner:44 plan${SCHEDULER}`,
      ),
    }),
  },
];
