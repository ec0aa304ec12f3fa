import { type ReactNode, useState } from 'react';
import { type Proof, PROOFS } from '../../api/set-up.ts';
import { formatKhz } from '../../core/radio/dial.ts';
import type { RadioNow } from '../../core/radio/state.ts';
import type { Purpose } from '../../core/set-up/preset.ts';
import { isControlled, keyersOf, purposesOf, type Wiring } from '../../core/set-up/wiring.ts';
import { CheckField, NumberField } from '../controls/fields.tsx';
import { useAnswer } from '../controls/use-answer.ts';
import { tell } from '../hub/request.ts';
import { radioOf, useHub } from '../hub/state.ts';
import { type Guide, type Result, runProof, setResult, tryOut } from './guide-store.ts';
import { Menus } from './menus-step.tsx';

interface Test {
  readonly name: string;
  /** What only the operator can tell: the radio's word shows that it was keyed, and not what it sent. */
  readonly sign?: string;
  readonly needs: readonly Purpose[];
}

function testsFor({ rttySender, cwSender, ptt }: RadioNow): Partial<Record<Proof, Test>> {
  const bySound: Omit<Test, 'name'> = {
    sign: 'Its meter should show power, with little or no ALC.',
    needs: ['sound', 'ptt'],
  };
  const byFsk: Omit<Test, 'name'> = {
    sign: 'With its monitor on, you should hear two tones.',
    needs: ['fsk', 'ptt'],
  };
  return {
    ...(!['vox', 'keyer'].includes(ptt.rtty.method) && { ptt: { name: 'PTT', needs: ['ptt'] } }),
    rtty: { name: 'RTTY', ...(rttySender === 'afsk' ? bySound : byFsk) },
    ...(cwSender !== 'sidetone' && {
      cw: {
        name: 'CW',
        sign: 'You should hear VVV in its sidetone.',
        needs: ['cw', 'breakIn', 'ptt'],
      },
    }),
    ...(!['afsk', 'fldigi'].includes(rttySender) && { psk: { name: 'PSK', ...bySound } }),
  };
}

export function TestStep({ guide, wiring }: { guide: Guide; wiring: Wiring }): ReactNode {
  const radio = useHub(radioOf);
  const [isClear, setClear] = useState(false);
  const tests = testsFor(radio);
  const isRunning = Object.values(guide.results).some(({ is }) => is === 'running');
  const where = !isControlled(wiring) ? '' : ` on ${formatKhz(radio.rig.splitHz ?? radio.hz)} kHz`;
  const inUse = purposesOf(wiring, radio);
  const keyers = keyersOf(radio, useAnswer('GET keyers', wiring) ?? []);
  const senders: Partial<Record<Proof, string>> = { rtty: radio.rttySender, cw: radio.cwSender };
  return (
    <>
      <p>
        Each test transmits for about a second{where}. Turn the power down and the amplifier off.
        Esc stops it.
      </p>
      <CheckField
        label="A dummy load is connected, or the frequency is clear"
        checked={isClear}
        onChange={setClear}
      />
      {PROOFS.map((proof) => {
        const [test, result] = [tests[proof], guide.results[proof]];
        const keyer = keyers.find(({ id }) => id === senders[proof]);
        return (
          test && (
            <fieldset key={proof} className="proof" aria-label={`${test.name} test`}>
              <button
                type="button"
                disabled={result?.is !== 'running' && (!isClear || isRunning)}
                onClick={() =>
                  result?.is === 'running' ? tell('POST stop') : void runProof(guide, proof)
                }
              >
                {result?.is === 'running' ? 'Stop' : `Test ${test.name}`}
              </button>
              <Outcome proof={proof} test={test} result={result} />
              {result?.is === 'bad' && (
                <div className="stack-up">
                  {keyer && (
                    <p>
                      The {keyer.name} needs its own wire to the radio’s{' '}
                      {proof === 'cw' ? 'key' : 'FSK'} jack.
                    </p>
                  )}
                  <Menus
                    preset={wiring.preset}
                    purposes={test.needs.filter((need) => inUse.includes(need))}
                  />
                </div>
              )}
            </fieldset>
          )
        );
      })}
      {(radio.sound.output ?? wiring.tci) && (
        <NumberField
          label="Level of the sound that is sent"
          unit="dB, from -40 to 0"
          shown={String(radio.sound.outputLevelDb)}
          onCommit={(outputLevelDb) =>
            tryOut(guide, { sound: { outputLevelDb } }, { keepsResults: true })
          }
        />
      )}
    </>
  );
}

function Outcome({
  proof,
  test,
  result,
}: {
  proof: Proof;
  test: Test;
  result: Result | undefined;
}): ReactNode {
  const say = (state: string, text: string): ReactNode => (
    <output className={`lamp lamp-line ${state}`}>{text}</output>
  );
  const answer = (caption: string, is: 'good' | 'bad'): ReactNode => (
    <button type="button" onClick={() => setResult(proof, { is, isOwnWord: true })}>
      {caption}
    </button>
  );
  switch (result?.is) {
    case undefined:
      return say('off', 'Not tested.');
    case 'running':
      return say('connecting', 'Sending…');
    case 'refused':
      return say('failed', result.why);
    case 'bad':
      return say(
        'failed',
        `${result.isOwnWord ? '' : 'The radio did not transmit. '}Check the cable and these settings, then test again.`,
      );
    case 'unsure':
      return (
        <div className="row">
          {say('connecting', `Did the radio transmit? ${test.sign ?? ''}`)}
          {answer('Yes', 'good')}
          {answer('No', 'bad')}
        </div>
      );
    case 'good':
      if (result.isOwnWord) return say('up', 'It transmitted.');
      return (
        <div className="row">
          {say('up', `The radio says that it transmitted. ${test.sign ?? ''}`)}
          {test.sign && answer('Help', 'bad')}
        </div>
      );
  }
}
