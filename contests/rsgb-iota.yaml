# yaml-language-server: $schema=contest.schema.json
version: 1
id: RSGB-IOTA
name: Islands on the Air
adifId: RSGB-IOTA
aliases: [IOTA, RSGB IOTA Contest]
rulesUrl: https://www.rsgbcc.org/hf/iota.shtml
rulesRead: { year: 2026, from: [GoGoHam, Not1MM, conval] }
dates: last full weekend of Jul
periods: Sat 1200-Sun 1159
bands: [80m, 40m, 20m, 15m, 10m]
modes: [CW, SSB]
exchange:
  - rst
  - serial
  - { kind: island, optional: true, otherwise: '------' }
workOncePer: [band, mode]
points:
  - { same: island, points: 5 }
  - { sends: island, points: 15 }
  - { meSends: island, points: 5 }
  - { points: 2 }
multipliers:
  - { of: island, oncePer: [band, mode], label: Islands }
categories:
  Single operator: SINGLE-OP NON-ASSISTED|ASSISTED ALL MIXED|CW|SSB HIGH|LOW|QRP 24-HOURS|12-HOURS
  Single operator, island DXpedition: SINGLE-OP NON-ASSISTED|ASSISTED ALL MIXED|CW|SSB HIGH|LOW|QRP 24-HOURS|12-HOURS STATION=EXPEDITION
  Multi-operator, island: MULTI-OP ONE|TWO ALL MIXED HIGH|LOW
  Multi-operator, island DXpedition: MULTI-OP ONE|TWO ALL MIXED HIGH|LOW STATION=EXPEDITION
submit: { to: 'https://www.rsgbcc.org/cgi-bin/hfenter.pl?Contest=IOTA%20Contest', days: 5 }
limits:
  - { category: [12-HOURS], hours: 12, breakMinutes: 60 }
sample: 'QSO: 14025 CW 2026-07-25 1201 DL1XYZ 599 001 ------ G3ABC 599 012 EU-005'
examples:
  - me: DL1XYZ
    qsos:
      - { qso: 20m G3ABC 599 001 EU-005, points: 15, mults: [EU005] }
      - { qso: 20m G3ABC 599 002 EU-005, dupe: true }
      - { qso: 20m SSB G3ABC 59 003 EU005, points: 15, mults: [EU005] }
      - { qso: 20m GM3ABC 599 004 EU5, points: 15, mults: [] }
      - { qso: 20m K1ABC 599 005, points: 2, mults: [] }
    score: 94
  - me: G3XYZ EU-005
    qsos:
      - { qso: 40m GW4ABC 599 001 EU 005, points: 5, mults: [EU005] }
      - { qso: 40m EI5ABC 599 002EU115, points: 15, mults: [EU115] }
      - { qso: 40m DL1ABC 599 003, points: 5, mults: [] }
    score: 50
