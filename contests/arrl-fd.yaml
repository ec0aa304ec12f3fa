# yaml-language-server: $schema=contest.schema.json
version: 1
id: ARRL-FD
name: ARRL Field Day
adifId: ARRL-FIELD-DAY
aliases: [FD, FIELD-DAY]
rulesUrl: https://www.arrl.org/field-day-rules
notes:
  - "The factor of 5 needs 5 W and neither mains nor a generator, also for charging; declare it."
dates: 4th full weekend of Jun
periods: Sat 1800-Sun 2059
bands: [160m, 80m, 40m, 20m, 15m, 10m, 6m, 2m, 1.25m, 70cm, 33cm, 23cm, 13cm, 9cm, 6cm, 3cm]
modes: [SSB, CW, FM, AM, RTTY, FT8, FT4, PSK31, PSK63, PSK125]
exchange:
  - { name: class, label: Class, meaning: class, pattern: '\d\d?(A|AB|B|BB|[C-F])', typical: [1D, 1E, 2A, 3A], adif: CLASS }
  - { name: section, label: Section, meaning: section, list: [sections, dx], adif: ARRL_SECT, history: Sect }
lists: { dx: DX }
messages:
  rtty:
    run: { F1: '{TX}{ENTER}CQ FD * * CQ {RX}' }
    search: { F1: '{TX}{ENTER}CQ FD * * CQ {RX}' }
  cw:
    run: { F1: 'CQ FD * *' }
    search: { F1: 'CQ FD * *' }
workOncePer: [band, mode]
points:
  - { mode: PHONE, points: 1 }
  - { points: 2 }
declare:
  bonus: Bonus points
  factor: Power multiplier (1; 2 up to 100 W; 5 for 5 W off mains and generator)
variants:
  - { when: { category: [LOW, QRP] }, factor: 2 }
sample: 'QSO: 7200 PH 2024-06-22 1801 W9XYZ 3A IL K1ABC 1D EMA'
examples:
  - me: W9XYZ 3A IL
    category: LOW
    bonus: 100
    qsos:
      - { qso: 40m SSB K1ABC 1D EMA, points: 1 }
      - { qso: 40m RTTY K1ABC 1D EMA, points: 2 }
      - { qso: 40m FT8 K1ABC 1D EMA, dupe: true }
      - { qso: 40m CW DL1ABC 1D DX, points: 2 }
    score: 110 # 5 points x 2 + 100
