// From another computer the page comes over plain HTTP, where a browser withholds this.
if (!isSecureContext) {
  crypto.randomUUID = () => {
    const hex = (bytes: number): string =>
      Array.from(crypto.getRandomValues(new Uint8Array(bytes)), (byte) =>
        byte.toString(16).padStart(2, '0'),
      ).join('');
    return `${hex(4)}-${hex(2)}-${hex(2)}-${hex(2)}-${hex(6)}`;
  };
}
