// Joins still WebP files into an animated one, by the WebP container specification (RFC 9649).

function littleEndian(value, byteCount) {
  const bytes = Buffer.alloc(byteCount);
  bytes.writeUIntLE(value, 0, byteCount);
  return bytes;
}

function chunk(name, ...parts) {
  const payload = Buffer.concat(parts);
  const padding = Buffer.alloc(payload.length % 2);
  return Buffer.concat([Buffer.from(name), littleEndian(payload.length, 4), payload, padding]);
}

/** The chunk that holds the pixels of a lossy file. */
function pixelChunk(file) {
  let offset = 12;
  while (file.toString('latin1', offset, offset + 4) !== 'VP8 ') {
    const size = file.readUInt32LE(offset + 4);
    offset += 8 + size + (size % 2);
  }
  return chunk('VP8 ', file.subarray(offset + 8, offset + 8 + file.readUInt32LE(offset + 4)));
}

const ANIMATION_FLAG = 2;

/** `stills` are opaque, lossy files of one size. Each is shown for `milliseconds`, in an endless loop. */
export function animatedWebp(stills, { width, height }, milliseconds) {
  const size = [littleEndian(width - 1, 3), littleEndian(height - 1, 3)];
  const [origin, duration, flags] = [
    Buffer.alloc(6),
    littleEndian(milliseconds, 3),
    Buffer.alloc(1),
  ];
  const [background, loopCount] = [Buffer.alloc(4, 255), littleEndian(0, 2)];
  return chunk(
    'RIFF',
    Buffer.from('WEBP'),
    chunk('VP8X', littleEndian(ANIMATION_FLAG, 4), ...size),
    chunk('ANIM', background, loopCount),
    ...stills.map((still) =>
      chunk('ANMF', origin, ...size, duration, flags, pixelChunk(Buffer.from(still))),
    ),
  );
}
