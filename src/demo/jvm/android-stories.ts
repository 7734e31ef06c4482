import type { Story } from '../story';
import { phone, throwable } from './wire';

const LOOPER = `
  android.os.Handler:107 dispatchMessage
  android.os.Looper:317 loop
  android.app.ActivityThread:8705 main
  java.lang.reflect.Method invoke
  com.android.internal.os.ZygoteInit:886 main`;

const NO_ORDER =
  "Attempt to invoke virtual method 'java.lang.String example.shop.orders.Order.getNumber()' on a null object reference";

export const ANDROID_STORIES: Story[] = [
  {
    className: 'java.lang.RuntimeException',
    counts: { production: 310, staging: 7 },
    since: 1,
    tell: (scene) => ({
      ...phone(scene),
      ...throwable(
        `Unable to start activity ComponentInfo{example.shop/example.shop.orders.OrderActivity}: java.lang.NullPointerException: ${NO_ORDER}`,
        'main',
        `android.app.ActivityThread:4047 performLaunchActivity${LOOPER}`,
      ),
      parent_exceptions: [
        {
          class_name: 'java.lang.NullPointerException',
          ...throwable(
            NO_ORDER,
            'main',
            `
            example.shop.orders.OrderActivity:96 showHeader
            example.shop.orders.OrderActivity:54 onCreate
            android.app.Activity:9002 performCreate
            android.app.ActivityThread:4029 performLaunchActivity${LOOPER}`,
          ),
        },
      ],
    }),
  },
  {
    className: 'java.net.SocketTimeoutException',
    counts: { production: 230 },
    tell: (scene) => ({
      ...phone(scene),
      connectivity: 'cellular',
      network_operator: `Example Mobile ${scene.customer.home.country}`,
      network_type: scene.random.chance(0.85) ? 'EDGE' : 'LTE',
      ...throwable(
        'timeout',
        `pool-3-thread-${scene.random.integer(1, 4)}`,
        `
        okhttp3.internal.http2.Http2Stream$StreamTimeout:675 newTimeoutException
        okhttp3.internal.connection.RealCall:154 execute
        retrofit2.OkHttpCall:204 execute
        example.shop.catalog.CatalogRepository:71 refresh
        example.shop.catalog.CatalogViewModel:38 lambda$load$${scene.release.number}
        example.shop.catalog.CatalogViewModel$$ExternalSyntheticLambda0:2 run
        java.util.concurrent.ThreadPoolExecutor:1145 runWorker`,
      ),
    }),
  },
  {
    className: 'java.lang.OutOfMemoryError',
    counts: { production: 58 },
    affects: ({ android }) => android.model === 'moto g54 5G',
    tell: (scene) => ({
      ...phone(scene),
      // This phone gives -1 for no heading, so intake keeps it as user data and warns.
      heading: -1,
      ...throwable(
        `Failed to allocate a ${scene.random.integer(31_000_000, 48_000_000)} byte allocation with 25165824 free bytes`,
        'main',
        `
        android.graphics.BitmapFactory nativeDecodeStream
        android.graphics.BitmapFactory:890 decodeStream
        example.shop.reviews.PhotoPicker:112 loadPreview
        example.shop.reviews.ReviewFragment:147 onPhotoChosen${LOOPER}`,
      ),
    }),
  },
];
