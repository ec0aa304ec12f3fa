import { Agent, request } from 'node:http';
import type { Address } from '../core/address.ts';
import { connectionError } from './connection-problem.ts';
import {
  type Answer,
  type Argument,
  decodeAnswer,
  encodeCall,
  type Value,
} from './xml-rpc-codec.ts';

const ANSWER_WITHIN_MS = 5000;
const LONGEST_ANSWER_BYTES = 256 * 1024;
const LONGEST_FAULT = 100;
const TOO_LONG = `the answer is over the limit of ${LONGEST_ANSWER_BYTES / 1024} KB. Is this the right port?`;
const NOT_XML_RPC = 'the answer is not XML-RPC. Is this the right port?';

/** An XML-RPC client. Its one connection is made again whenever a call needs it. */
export class XmlRpcLink {
  readonly #address: Address;
  /** With one socket, only one request is ever in flight. */
  readonly #agent = new Agent({ keepAlive: true, maxSockets: 1 });

  constructor(address: Address) {
    this.#address = address;
  }

  async call(method: string, ...args: Argument[]): Promise<Value> {
    const answer = await this.#ask(method, args);
    if (answer.kind === 'value') return answer.value;
    throw new Error(NOT_XML_RPC);
  }

  /** flrig gives an empty string for an empty list. */
  async list(method: string): Promise<string[]> {
    const answer = await this.#ask(method, []);
    return answer.kind === 'list' ? answer.values.map(String) : [];
  }

  /** Fails the call in flight. */
  close(): void {
    this.#agent.destroy();
  }

  async #ask(method: string, args: readonly Argument[]): Promise<Answer> {
    const answer = decodeAnswer(await this.#post(encodeCall(method, args)));
    if (answer.kind === 'rubbish') throw new Error(NOT_XML_RPC);
    if (answer.kind !== 'fault') return answer;
    throw new Error(`${method} was refused (${answer.why.slice(0, LONGEST_FAULT)}).`);
  }

  #post(body: string): Promise<string> {
    return new Promise((resolve, reject) => {
      const asking = request({
        host: this.#address.host,
        port: this.#address.port,
        agent: this.#agent,
        method: 'POST',
        path: '/RPC2',
        // fldigi hangs up on a chunked body.
        headers: { 'Content-Type': 'text/xml', 'Content-Length': Buffer.byteLength(body) },
      });
      const fail = (error: NodeJS.ErrnoException): void => {
        clearTimeout(deadline);
        reject(error.code?.startsWith('HPE_') ? new Error(NOT_XML_RPC) : error);
        asking.destroy();
      };
      const deadline = setTimeout(() => fail(connectionError('ETIMEDOUT')), ANSWER_WITHIN_MS);
      asking.on('error', fail).end(body);
      asking.on('response', (response) => {
        const chunks: Buffer[] = [];
        let bytes = 0;
        response.on('error', fail);
        response.on('data', (chunk: Buffer) => {
          bytes += chunk.length;
          if (bytes > LONGEST_ANSWER_BYTES) fail(new Error(TOO_LONG));
          else chunks.push(chunk);
        });
        response.on('end', () => {
          clearTimeout(deadline);
          resolve(Buffer.concat(chunks).toString());
        });
      });
    });
  }
}
