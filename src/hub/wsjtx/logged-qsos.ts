import type { Message } from '../../bridges/wsjtx/messages.ts';
import { Problems } from '../../core/formats/problems.ts';
import { type LoggedQso, loggedQsoSchema, loggedQsosIn } from '../../core/ft8/logged-qso.ts';

export function loggedQsosOf(message: Message<'QSOLogged' | 'LoggedADIF'>): LoggedQso[] {
  if (message.type === 'LoggedADIF') return loggedQsosIn(message.adif ?? '', new Problems(''));
  const { reportSent, exchangeSent, myGrid, reportReceived, exchangeReceived, dxGrid } = message;
  const logged = loggedQsoSchema.parse({
    time: message.timeOff ?? message.timeOn ?? new Date().toISOString(),
    call: message.dxCall,
    hz: message.txFrequency,
    mode: message.mode,
    sent: { report: reportSent, exchange: exchangeSent, grid: myGrid },
    received: { report: reportReceived, exchange: exchangeReceived, grid: dxGrid },
    myCall: message.myCall,
    operator: message.operatorCall,
    name: message.name,
    power: message.txPower,
    comment: message.comments,
  });
  return logged.call ? [logged] : [];
}
