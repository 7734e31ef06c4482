import { asHex } from '@/src/protocols/numbers';
import type { JsonObject } from '@/src/report/values';
import { parseUuid } from '@/src/symbols/native/uuid';
import { textIn } from './loose';

const APP_BINARY = /\.app\/(?:Contents\/MacOS\/)?[^/]+$/;

/** The scripts and binaries that the sender had loaded: its `debug_meta.images`. */
export class Images {
  private readonly debugIds = new Map<string | undefined, string | null>();
  private readonly app: { uuid: string; start: bigint; end: bigint; slide: bigint } | undefined;

  constructor(images: JsonObject[]) {
    for (const { type, code_file: file, debug_id: id } of images) {
      if (type === 'sourcemap' && textIn(file)) this.debugIds.set(textIn(file), parseUuid(textIn(id) ?? ''));
    }
    const app = images.find(({ type, code_file: file }) => type === 'macho' && APP_BINARY.test(textIn(file) ?? ''));
    const [start, size, linkedAt] = [app?.image_addr, app?.image_size, app?.image_vmaddr].map((sent) =>
      asHex(sent ?? null),
    );
    const uuid = parseUuid(textIn(app?.debug_id) ?? '');
    if (uuid && start && size && linkedAt) {
      this.app = {
        uuid,
        start: BigInt(start),
        end: BigInt(start) + BigInt(size),
        slide: BigInt(start) - BigInt(linkedAt),
      };
    }
  }

  debugIdOf(script: string | undefined): string | undefined {
    return this.debugIds.get(script) ?? undefined;
  }

  /** Of an Apple app's own binary. */
  get symbolicationId(): string | undefined {
    return this.app?.uuid;
  }

  /** The system loads an app at another address each time. Its symbols know only the one that it was linked for. */
  unslid(address: string): string {
    const { app } = this;
    const loaded = BigInt(address);
    return app && loaded >= app.start && loaded < app.end ? `0x${(loaded - app.slide).toString(16)}` : address;
  }
}
