import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Database } from '../../src/store/sqlite.ts';
import { scratchFolder } from './scratch.ts';

type Values = Record<string, string | number>;

const TABLES = `
  CREATE TABLE DXLOG (TS, Call, Freq DEFAULT 14085, QSXFreq DEFAULT 0, Mode DEFAULT 'RTTY', ContestName, ContestNR DEFAULT 1,
    SNT DEFAULT '599', RCV DEFAULT '599', StationPrefix DEFAULT 'W9XYZ', NR INTEGER DEFAULT 0, SentNr INTEGER DEFAULT 1, ZN DEFAULT 5,
    CK DEFAULT 0, Prec, Sect, Name, Exchange1, MiscText, GridSquare, Power, Comment, CLAIMEDQSO DEFAULT 1);
  CREATE TABLE ContestInstance (ContestNR DEFAULT 1, ContestName, SubType, SentExchange, OperatorCategory, PowerCategory, ModeCategory,
    OverlayCategory DEFAULT 'N/A');`;

/** A database with the columns that matter here, held open as a running logger holds it. */
function n1mmDatabase(path = join(scratchFolder(), 'ham.s3db')) {
  const db = new Database(path);
  db.pragma('journal_mode = WAL');
  db.exec(TABLES);
  const into = (table: string) => (row: Values) => {
    const marks = Object.keys(row).map(() => '?');
    const sql = `INSERT INTO ${table} (${Object.keys(row).join()}) VALUES (${marks.join()})`;
    db.prepare(sql).run(...Object.values(row));
  };
  return { path, db, addLog: into('ContestInstance'), addQso: into('DXLOG') };
}

/** A Roundup, and a contest that we lack. */
export function twoContests(path?: string) {
  const made = n1mmDatabase(path);
  made.addLog({ ContestName: 'ARRLRTTY', SentExchange: 'IL', PowerCategory: 'LOW' });
  made.addQso({ TS: '2024-01-06 18:01:00', Call: 'K1ABC', Exchange1: 'MA' });
  made.addQso({ TS: '2024-01-06 18:02:00', Call: 'DL1ABC', NR: 7 });
  made.addLog({ ContestNR: 2, ContestName: 'PONDS', SentExchange: '001 ERIE' });
  made.addQso({ ContestNR: 2, TS: '2024-03-02 12:00:00', Call: 'K2ABC', NR: 4, Sect: 'HURON' });
  return made;
}

/** A home folder with N1MM's in it. */
export function homeWithN1mm() {
  const home = scratchFolder();
  const place = (folder: string, name: string) => {
    const within = join(home, 'Documents', 'N1MM Logger+', folder);
    mkdirSync(within, { recursive: true });
    return join(within, name);
  };
  twoContests(place('Databases', 'ham.s3db')).db.close();
  writeFileSync(place('Databases', 'N1MM Admin.s3db'), '');
  writeFileSync(place('CallHistoryFiles', 'names.txt'), '!!Order!!,Call,Name\nN3ABC,ANN\n');
  writeFileSync(place('FunctionKeyMessages', 'mine.mc'), 'F1 CQ,{TX}CQ OLD {MYCALL}{RX}\n');
  return { home, place };
}
