import type { JsonObject } from '@/src/report/values';
import type { Scene, Story } from '../story';
import { crash } from './wire';

const THROW = `
  CoreFoundation __exceptionPreprocess
  libobjc.A.dylib objc_exception_throw`;

export const IOS_STORIES: Story[] = [
  {
    className: 'NSInvalidArgumentException',
    counts: { production: 390 },
    since: 2,
    affects: ({ iphone }) => iphone.os.version === '17.6.1',
    tell: (scene) => ({
      message: `-[UITabBarController setTabBarHidden:animated:]: unrecognized selector sent to instance 0x10${scene.random.hex(6)}0`,
      ...crash(scene, {
        trace: `${THROW}
          CoreFoundation ___forwarding___
          Checkout/SHCheckoutViewController.m:88 -[SHCheckoutViewController enterFocusMode]
          Checkout/SHCheckoutViewController.m:52 -[SHCheckoutViewController viewWillAppear:]
          UIKitCore -[UIViewController _setViewAppearState:isAnimating:]`,
      }),
    }),
  },
  {
    className: 'NSRangeException',
    counts: { production: 260, staging: 5 },
    tell: (scene: Scene): JsonObject => {
      const count = scene.random.integer(1, 5);
      return {
        message: `*** -[__NSArrayM objectAtIndexedSubscript:]: index ${count} beyond bounds [0 .. ${count - 1}]`,
        ...crash(scene, {
          trace: `${THROW}
            Basket/SHBasket.m:117 -[SHBasket lineAtIndex:]
            Basket/SHBasketViewController.m:203 -[SHBasketViewController tableView:cellForRowAtIndexPath:]
            UIKitCore -[UITableView _updateVisibleCellsNow:]
            QuartzCore CA::Transaction::commit()`,
        }),
      };
    },
  },
  {
    className: 'SIGSEGV',
    counts: { production: 180 },
    fixedIn: 1,
    status: 'deployed',
    tell: (scene) => ({
      message: 'Signal trapped: SEGV_MAPERR',
      ...crash(scene, {
        onMainThread: false,
        trace: `
          libobjc.A.dylib objc_msgSend
          Images/SHImageCache.m:74 -[SHImageCache evictOldest]
          Images/SHImageCache.m:49 __34-[SHImageCache storeImage:forURL:]_block_invoke_2`,
      }),
    }),
  },
  {
    className: 'SIGABRT',
    counts: { production: 42 },
    affects: ({ iphone }) => iphone.gibibytes <= 4,
    tell: (scene) => ({
      message: 'Signal trapped: ABRT',
      ...crash(scene, {
        stripped: true,
        trace: `
          libsystem_kernel.dylib __pthread_kill
          libsystem_c.dylib abort
          Scanner/SHLabelScanner.m:131 -[SHLabelScanner allocateBuffers]
          Scanner/SHLabelScanner.m:58 -[SHLabelScanner start]`,
      }),
    }),
  },
];
