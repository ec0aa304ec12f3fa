import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import {
  applyAwarenessUpdate,
  Awareness,
  encodeAwarenessUpdate,
  removeAwarenessStates,
} from 'y-protocols/awareness';
import {
  messageYjsSyncStep1,
  readSyncMessage,
  writeSyncStep1,
  writeUpdate,
} from 'y-protocols/sync';
import { decodeStateVector, encodeStateVector } from 'yjs';
import { MOST_CHANGE_BYTES } from '../logbook/long-work.ts';
import type { Arrivals } from './arrivals.ts';
import type { Peer } from './peer.ts';
import type { Replica } from './replica.ts';

/** The first number of a binary frame, as in y-websocket. */
const SYNC = 0;
const AWARENESS = 1;
/** QSOs and edits. Sending this many takes about 30 ms. */
const MOST_ITEMS_SENT = 3000;

function frame(kind: number, write: (encoder: encoding.Encoder) => void): Uint8Array {
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, kind);
    write(encoder);
  });
}

function orDrop(peer: Peer, read: () => void): void {
  try {
    read();
  } catch {
    peer.drop();
  }
}

/** Yjs's sync and awareness protocols with each peer. What one sends is passed on to the rest. */
export class YjsExchange {
  readonly awareness: Awareness;
  readonly peers = new Set<Peer>();
  readonly #replica: Replica;
  readonly #arrivals: Arrivals;
  /** A peer's first word is of itself. */
  readonly #clients = new WeakMap<object, number>();

  constructor(replica: Replica, arrivals: Arrivals) {
    this.#replica = replica;
    this.#arrivals = arrivals;
    this.awareness = new Awareness(replica.doc);
    replica.on('update', (update, origin) =>
      this.#tellAll(
        frame(SYNC, (encoder) => writeUpdate(encoder, update)),
        origin,
      ),
    );
    this.awareness.on('update', (changes: Record<string, number[]>, origin: unknown) =>
      this.#tellAll(this.#awarenessOf(Object.values(changes).flat()), origin),
    );
  }

  add(peer: Peer): void {
    this.peers.add(peer);
    peer.on('close', () => {
      this.peers.delete(peer);
      // If it is still there by another way, its next beat says so.
      const client = this.#clients.get(peer);
      if (client !== undefined) removeAwarenessStates(this.awareness, [client], peer);
    });
    peer.on('frame', (bytes) => orDrop(peer, () => this.#read(peer, bytes)));
    peer.send(frame(SYNC, (encoder) => writeSyncStep1(encoder, this.#replica.doc)));
    peer.send(this.#awarenessOf([this.awareness.clientID]));
  }

  /** Who is on the air, and on which band, never waits. */
  #read(peer: Peer, bytes: Uint8Array): void {
    const decoder = decoding.createDecoder(bytes);
    const kind = decoding.readVarUint(decoder);
    if (kind === AWARENESS) this.#readAwareness(peer, decoding.readVarUint8Array(decoder));
    if (kind !== SYNC) return;
    const isLong = bytes.length > MOST_CHANGE_BYTES || this.#asksForMuch(decoding.clone(decoder));
    this.#arrivals.add({
      from: peer,
      bytes: bytes.length,
      isLong: () => isLong,
      take: () => orDrop(peer, () => this.#sync(peer, decoder)),
    });
  }

  /** A station that joins asks in a few bytes for the whole log. */
  #asksForMuch(decoder: decoding.Decoder): boolean {
    if (decoding.readVarUint(decoder) !== messageYjsSyncStep1) return false;
    const theirs = decodeStateVector(decoding.readVarUint8Array(decoder));
    let lacking = 0;
    for (const [client, count] of decodeStateVector(encodeStateVector(this.#replica.doc)))
      lacking += Math.max(0, count - (theirs.get(client) ?? 0));
    return lacking > MOST_ITEMS_SENT;
  }

  #sync(peer: Peer, decoder: decoding.Decoder): void {
    const answer = frame(SYNC, (encoder) =>
      readSyncMessage(decoder, encoder, this.#replica.doc, peer, () => peer.drop()),
    );
    if (answer.length > 1) peer.send(answer);
  }

  #readAwareness(peer: Peer, update: Uint8Array): void {
    const decoder = decoding.createDecoder(update);
    const count = decoding.readVarUint(decoder);
    if (count > 0 && !this.#clients.has(peer))
      this.#clients.set(peer, decoding.readVarUint(decoder));
    applyAwarenessUpdate(this.awareness, update, peer);
  }

  #awarenessOf(clients: number[]): Uint8Array {
    return frame(AWARENESS, (encoder) =>
      encoding.writeVarUint8Array(encoder, encodeAwarenessUpdate(this.awareness, clients)),
    );
  }

  #tellAll(bytes: Uint8Array, except: unknown): void {
    for (const peer of this.peers) if (peer !== except) peer.send(bytes);
  }
}
