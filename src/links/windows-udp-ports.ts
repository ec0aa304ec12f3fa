/** The rows of MIB_UDPTABLE and MIB_UDP6TABLE, which follow a count. */
const TABLES = [
  { name: 'GetUdpTable', rowBytes: 8, portAt: 4 },
  { name: 'GetUdp6Table', rowBytes: 24, portAt: 20 },
];
const COUNT_BYTES = 4;
const ERROR_INSUFFICIENT_BUFFER = 122;
const ERROR_NOT_SUPPORTED = 50;

/** Undefined when Windows will not say. */
export type IsPortOpen = (port: number) => boolean | undefined;

/** Reads Windows' own list of open UDP ports, as `netstat` does. It rejects without the optional package koffi. */
export async function windowsUdpPorts(): Promise<IsPortOpen> {
  const { default: koffi } = await import('koffi');
  const library = koffi.load('iphlpapi.dll');
  const searches = TABLES.map(({ name, rowBytes, portAt }): IsPortOpen => {
    const read = library.func(`uint32_t __stdcall ${name}(void *, void *, int)`);
    let table = Buffer.alloc(4096);
    return (port) => {
      const sizeBytes = Uint32Array.of(table.length);
      const error = Number(read(table, sizeBytes, 0));
      if (error === ERROR_INSUFFICIENT_BUFFER) table = Buffer.alloc(2 * sizeBytes[0]!);
      if (error) return error === ERROR_NOT_SUPPORTED ? false : undefined;
      for (let row = 0; row < table.readUInt32LE(0); row++)
        if (table.readUInt16BE(COUNT_BYTES + row * rowBytes + portAt) === port) return true;
      return false;
    };
  });
  return (port) => {
    const answers = searches.map((search) => search(port));
    return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
  };
}
