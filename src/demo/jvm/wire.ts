import type { JsonObject } from '@/src/report/values';
import type { Scene } from '../story';
import { readTrace, soleThread } from '../trace';
import { whereabouts } from '../whereabouts';

/** The line that Java gives a native method. */
const NATIVE_LINE = -2;

/** The message and trace of a throwable. A trace names each frame's class. */
export function throwable(message: string, thread: string, trace: string): JsonObject {
  const frames = readTrace(trace).map(({ place, line, symbol }) => ({
    type: 'obfuscated',
    file: `${/(\w+)(\$.*)?$/.exec(place)?.[1] ?? place}.java`,
    line: line || NATIVE_LINE,
    symbol,
    class_name: place,
  }));
  return { message, backtraces: soleThread(thread, frames) };
}

/** What the Android app adds to a throwable. */
export function phone(scene: Scene): JsonObject {
  const { random, customer } = scene;
  return {
    user_id: String(customer.id),
    device_id: customer.deviceId,
    device_type: customer.android.model,
    operating_system: customer.android.os,
    rooted: customer.id % 41 === 0,
    orientation: random.chance(0.85) ? 'portrait' : 'landscape',
    app_id: 'example.shop',
    plan: customer.plan,
    ...whereabouts(scene),
  };
}

/** What the warehouse service adds to a throwable. */
export function server({ random, environment }: Scene, task: string): JsonObject {
  return {
    hostname: environment === 'staging' ? 'staging01' : random.favour(['warehouse01', 'warehouse02']),
    log_message: `${task} failed`,
    depot: random.favour(['hamburg', 'rotterdam', 'leeds']),
  };
}
