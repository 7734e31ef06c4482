import { Random } from '@/src/report/random';
import type { JsonObject } from '@/src/report/values';
import type { Scene } from '../story';
import { readTrace } from '../trace';
import { whereabouts } from '../whereabouts';

const PAGE_SIZE = 0x4000;
const APP_BASE = 0x1_0000_0000;
const SYSTEM_BASE = 0x1_8000_0000;

const RUN_LOOP = `
  CoreFoundation __CFRunLoopRun
  CoreFoundation CFRunLoopRunSpecific
  GraphicsServices GSEventRunModal
  UIKitCore UIApplicationMain
  dyld start`;

const WORKER = `
  libdispatch.dylib _dispatch_call_block_and_release
  libdispatch.dylib _dispatch_lane_serial_drain
  libsystem_pthread.dylib _pthread_wqthread`;

const WAITING = `
  libsystem_kernel.dylib mach_msg2_trap
  CoreFoundation __CFRunLoopServiceMachPort`;

interface Crash {
  /** An application frame starts with its file and line, a system frame with its library. */
  trace: string;
  onMainThread?: boolean;
  /** Whether frames are sent as bare addresses. */
  stripped?: boolean;
}

/** What an iOS app sends at the launch after a crash. */
export function crash(scene: Scene, { trace, onMainThread = true, stripped = false }: Crash): JsonObject {
  const { random, customer } = scene;
  const { model, gibibytes, os } = customer.iphone;
  const slide = random.integer(1, 2000) * PAGE_SIZE;

  const thread = (name: string, faulted: boolean, calls: string): JsonObject => {
    const backtrace = readTrace(calls).map(({ place, line, symbol }): JsonObject => {
      const inApp = line > 0;
      const address = (inApp ? APP_BASE : SYSTEM_BASE) + slide + offsetOf(symbol);
      if (stripped) return { type: 'address', address };
      return inApp ? { file: `Shop/${place}`, line, symbol, address } : { class_name: place, symbol, address };
    });
    return { name, faulted, backtrace, registers: faulted ? registers(random, backtrace) : [] };
  };

  return {
    backtraces: [
      thread('Thread 0', onMainThread, (onMainThread ? trace : WAITING) + RUN_LOOP),
      thread('Thread 1', false, `${WAITING}\nFoundation -[NSRunLoop runUntilDate:]`),
      thread('Thread 2', !onMainThread, (onMainThread ? 'libsystem_kernel.dylib __ulock_wait' : trace) + WORKER),
    ],
    crashed: true,
    user_id: String(customer.id),
    device_id: customer.deviceId.toUpperCase(),
    device_type: model,
    operating_system: 'iOS',
    os_version: os.version,
    os_build: os.build,
    architecture: 'arm64e',
    physical_memory: gibibytes * 2 ** 30,
    power_state: random.favour(['UIDeviceBatteryStateUnplugged', 'UIDeviceBatteryStateCharging']),
    orientation: random.chance(0.9) ? 'UIDeviceOrientationPortrait' : 'UIDeviceOrientationLandscapeLeft',
    pid: random.integer(400, 9000),
    process_path: '/private/var/containers/Bundle/Application/Shop.app/Shop',
    parent_process: 'launchd',
    process_native: true,
    ...whereabouts(scene),
    user_data: {
      plan: customer.plan,
      account: {
        language: 'objc',
        class_name: '__NSDictionaryI',
        description: `{\n    accessToken = ${random.hex(24)};\n    city = "${customer.home.city}";\n}`,
        json: JSON.stringify({ accessToken: random.hex(24), city: customer.home.city }),
      },
    },
  };
}

function offsetOf(symbol: string): number {
  return new Random(symbol).integer(0x1000, 0x80000) * 4;
}

function registers(random: Random, [innermost, caller]: JsonObject[]): JsonObject[string] {
  const stack = 0x1_6f00_0000 + random.integer(0, 0xffff) * 16;
  return [
    ['x0', 0],
    ['x1', 0xffff_ffff_ffff_ffffn],
    ['x2', 0x2_8000_0000 + random.integer(0, 0xfffff) * 16],
    ['x3', random.integer(0, 64)],
    ['fp', stack + 0x40],
    ['lr', caller?.address ?? 0],
    ['sp', stack],
    ['pc', innermost?.address ?? 0],
    ['cpsr', 0x6000_1000],
  ];
}
