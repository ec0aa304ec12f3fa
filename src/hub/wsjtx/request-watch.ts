import { isDeepStrictEqual } from 'node:util';
import type { Message } from '../../bridges/wsjtx/messages.ts';
import type { Peer } from '../../bridges/wsjtx/peer.ts';

const ANSWER_WITHIN_MS = 2500;
/** A Status of its own may cross a probe and hide the answer, but not this often in a row. */
const MOST_CROSSED_PROBES = 2;
const ACCEPT_BOX = 'Settings > Reporting > “Accept UDP requests”';
const JTDX_REPLIES = 'Misc > “Accept UDP Reply messages” > “any messages”';
const ENABLE_BOX = 'Settings > General > “Double-click on call sets Tx enable”';

type Status = Message<'Status'>;

/** No request is acknowledged, so this tells from what follows whether it was obeyed. */
export class RequestWatch {
  readonly #peer: Peer;
  readonly #onChange: () => void;
  #status: Status | undefined;
  #obeys: boolean | undefined;
  #probe: NodeJS.Timeout | undefined;
  /** Certain proof, after which probing would only fetch its whole window again. */
  #hasReplayed = false;
  #crossedProbes = 0;
  #answer: { call: string; timer: NodeJS.Timeout } | undefined;
  #answerProblem: string | undefined;

  constructor(peer: Peer, onChange: () => void) {
    this.#peer = peer;
    this.#onChange = onChange;
  }

  get warning(): string | undefined {
    if (this.#obeys !== false) return this.#answerProblem;
    return `${this.#peer.id} ignores our requests, so a click cannot answer and Esc cannot stop it. Tick ${ACCEPT_BOX}.`;
  }

  /**
   * Replay is answered by a Status, which WSJT-X holds back if that was its last datagram. So this
   * is for just after a heartbeat. The forks' answers are not known well enough to judge by.
   */
  probe(): void {
    if (this.#hasReplayed || this.#probe || this.#peer.program !== 'WSJT-X') return;
    this.#peer.send({ type: 'Replay' });
    const before = this.#status;
    this.#probe = setTimeout(() => {
      const mayBeHidden = this.#status !== before && ++this.#crossedProbes <= MOST_CROSSED_PROBES;
      this.#endProbe(mayBeHidden ? this.#obeys : false);
      this.#onChange();
    }, ANSWER_WITHIN_MS);
  }

  sawReplayedDecode(): void {
    this.#hasReplayed = true;
    this.#endProbe(true);
  }

  sawStatus(status: Status): void {
    // It sends a changed Status by itself, a change of schema included, and the same one when asked.
    if (this.#probe && isDeepStrictEqual(status, this.#status)) {
      this.#crossedProbes = 0;
      this.#endProbe(true);
    }
    this.#status = status;
    if (status.txEnabled) this.#answerProblem = undefined;
    if (status.txEnabled && status.dxCall === this.#answer?.call) this.forgetAnswer();
  }

  expectAnswerTo(call: string, { isCq }: { isCq: boolean }): void {
    this.forgetAnswer();
    this.#answerProblem = undefined;
    const timer = setTimeout(() => this.#judgeAnswer(call, isCq), ANSWER_WITHIN_MS);
    this.#answer = { call, timer };
  }

  forgetAnswer(): void {
    clearTimeout(this.#answer?.timer);
    this.#answer = undefined;
  }

  close(): void {
    this.forgetAnswer();
    this.#endProbe(undefined);
  }

  #endProbe(obeys: boolean | undefined): void {
    clearTimeout(this.#probe);
    this.#probe = undefined;
    this.#obeys = obeys;
  }

  #judgeAnswer(call: string, isCq: boolean): void {
    const { id, program } = this.#peer;
    const isJtdx = program === 'JTDX';
    this.#answer = undefined;
    if (this.#status?.dxCall !== call && isJtdx && !isCq) {
      this.#answerProblem = `${id} did not take up ${call}. It answers only a CQ until you choose ${JTDX_REPLIES}, and ${ACCEPT_BOX} must be ticked.`;
    } else if (this.#status?.dxCall !== call) {
      this.#answerProblem = `${id} did not take up ${call}. The line must still be in its Band Activity window, and ${ACCEPT_BOX} ticked.`;
      this.#hasReplayed = false;
    } else if (!this.#status.txEnabled) {
      const boxes = isCq ? ENABLE_BOX : `both “Hold Tx Freq” in its main window and ${ENABLE_BOX}`;
      const cure = isJtdx ? 'switch on its AutoTX' : `tick ${boxes}`;
      this.#answerProblem = `${id} is ready for ${call} but is not transmitting. Press its Enable Tx, and for next time ${cure}.`;
    }
    this.#onChange();
  }
}
