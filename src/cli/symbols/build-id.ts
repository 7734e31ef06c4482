import fs from 'node:fs/promises';

const ELF_MAGIC = '\x7fELF';
const NOTE_SECTION = 7;
const BUILD_ID_NOTE = 3;
const NOTE_HEADER_BYTES = 12;
const UUID_DIGITS = 32;
/** No list of sections, and no section of notes, is read beyond this. */
const MAX_READ_BYTES = 4 * 1024 * 1024;

/** Where the fields lie in the file's header and in a section's, by the file's class. */
const ELF_32 = { word: 4, sections: 0x20, count: 0x30, offset: 0x10, size: 0x14, entry: 0x28 };
const ELF_64 = { word: 8, sections: 0x28, count: 0x3c, offset: 0x18, size: 0x20, entry: 0x40 };

/** The first 16 bytes of an ELF file's build id, filled up with zeros. Null for any other file. */
export async function readBuildId(file: string): Promise<string | null> {
  if (!(await fs.stat(file)).isFile()) return null;
  const handle = await fs.open(file);
  try {
    const id = await findBuildId(async (position, length) => {
      const buffer = Buffer.alloc(Math.min(length, MAX_READ_BYTES));
      await handle.read({ buffer, position });
      return buffer;
    });
    return id && id.slice(0, UUID_DIGITS).padEnd(UUID_DIGITS, '0');
  } finally {
    await handle.close();
  }
}

async function findBuildId(read: (position: number, length: number) => Promise<Buffer>): Promise<string | null> {
  const header = await read(0, 64);
  if (header.toString('latin1', 0, 4) !== ELF_MAGIC) return null;
  const layout = header[4] === 1 ? ELF_32 : ELF_64;
  const isLittleEndian = header[5] === 1;
  const number = (bytes: Buffer, at: number, size = layout.word): number => {
    const field = Buffer.from(bytes.subarray(at, at + size));
    return parseInt((isLittleEndian ? field.reverse() : field).toString('hex'), 16);
  };

  const sections = await read(number(header, layout.sections), number(header, layout.count, 2) * layout.entry);
  for (let entry = 0; entry + layout.entry <= sections.length; entry += layout.entry) {
    if (number(sections, entry + 4, 4) !== NOTE_SECTION) continue;
    const notes = await read(number(sections, entry + layout.offset), number(sections, entry + layout.size));
    for (let note = 0; note + NOTE_HEADER_BYTES <= notes.length;) {
      const name = note + NOTE_HEADER_BYTES;
      const value = name + padded(number(notes, note, 4));
      const length = number(notes, note + 4, 4);
      const isBuildId =
        number(notes, note + 8, 4) === BUILD_ID_NOTE && notes.toString('latin1', name, value) === 'GNU\0';
      if (isBuildId) return notes.toString('hex', value, value + length);
      note = value + padded(length);
    }
  }
  return null;
}

function padded(length: number): number {
  return Math.ceil(length / 4) * 4;
}
