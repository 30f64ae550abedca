type Bytes = Uint8Array<ArrayBuffer>;

const LENGTH_BYTES = 4;
/** So that the size of a batch does not tell how many digits an amount has. */
const PADDING_STEP = 128;

/** The length of the compressed bytes, those bytes, and zeros. */
export async function pack(content: Bytes): Promise<Bytes> {
  const stream = new Blob([content]).stream().pipeThrough(new CompressionStream('deflate'));
  const compressed = new Uint8Array(await new Response(stream).arrayBuffer());
  const packed = new Uint8Array(Math.ceil((LENGTH_BYTES + compressed.length) / PADDING_STEP) * PADDING_STEP);
  new DataView(packed.buffer).setUint32(0, compressed.length);
  packed.set(compressed, LENGTH_BYTES);
  return packed;
}

/** Throws if it is not what `pack` makes, or grows past `maxBytes`. */
export async function unpack(packed: ArrayBuffer, maxBytes: number): Promise<string> {
  const compressed = new Uint8Array(packed, LENGTH_BYTES, new DataView(packed).getUint32(0));
  const reader = new Blob([compressed]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [text, bytes] = ['', 0];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    bytes += chunk.value.length;
    if (bytes > maxBytes) {
      await reader.cancel();
      throw new RangeError(`It unpacks to more than ${maxBytes} bytes.`);
    }
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}
