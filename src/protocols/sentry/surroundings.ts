import type { JsonObject } from '@/src/report/values';
import { objectIn, present, textIn } from './loose';

/** The fields that an event's `contexts` fill. The contexts themselves are stored whole beside them. */
export function contextFields(contexts: JsonObject): JsonObject {
  const app = objectIn(contexts.app);
  const browser = objectIn(contexts.browser);
  const device = objectIn(contexts.device);
  const os = objectIn(contexts.os);
  const runtime = objectIn(contexts.runtime);
  const trace = objectIn(contexts.trace);
  return present({
    version: app.app_version,
    build: app.app_build,
    browser_name: browser.name,
    browser_version: browser.version,
    device_type: device.model ?? device.family,
    device_id: device.id,
    architecture: device.arch ?? (Array.isArray(device.archs) ? device.archs[0] : undefined),
    physical_memory: device.memory_size || undefined,
    orientation: device.orientation,
    connectivity: device.connection_type,
    screen_width: device.screen_width_pixels,
    screen_height: device.screen_height_pixels,
    operating_system: os.name,
    os_version: os.version,
    os_build: os.build,
    rooted: os.rooted,
    runtime_name: runtime.name,
    runtime_version: runtime.version,
    trace_id: trace.trace_id,
  });
}

/** An SDK that cannot know its own address asks for the one that the request came from. */
export function userFields(user: JsonObject, sdk: JsonObject, senderAddress: string): JsonObject {
  const asksForAddress =
    user.ip_address === '{{auto}}' || (user.ip_address === undefined && objectIn(sdk.settings).infer_ip === 'auto');
  const address = asksForAddress ? senderAddress : user.ip_address;
  return present({
    // Bugs count affected users by this, so it takes whatever tells them apart.
    user_id: [user.id, user.username, user.email, address].find(textIn),
    user_name: user.username ?? user.name,
    user_email: user.email,
    user_ip: address,
  });
}
