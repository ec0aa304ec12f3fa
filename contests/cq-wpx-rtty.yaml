# yaml-language-server: $schema=contest.schema.json
version: 1
id: CQ-WPX-RTTY
name: CQ WPX RTTY
aliases: [CQ World-Wide WPX, WPX-RTTY, CQ-WW-WPX-RTTY]
extends: CQ-WPX-CW
adifId: CQ-WPX-RTTY
rulesUrl: https://cqwpxrtty.com/rules.htm
rulesRead: { year: 2026, from: [RYRY, Aurora, SH6] }
submit: { to: https://cqwpxrtty.com/logcheck/, hours: 48 }
dates: 2nd full weekend of Feb
bands: [80m, 40m, 20m, 15m, 10m]
modes: [RTTY]
points:
  - { same: country, points: 1 }
  - { same: continent, points: 2 }
  - { points: 3 }
adjustPoints:
  - { band: [80m, 40m], times: 2 }
categories:
  Single operator, all bands: SINGLE-OP ALL HIGH|LOW|QRP
  Single operator, single band: SINGLE-OP 80M|40M|20M|15M|10M HIGH|LOW|QRP
  Single operator, with an overlay: SINGLE-OP HIGH|LOW|QRP OVERLAY=TB-WIRES|ROOKIE|YOUTH
  Classic overlay: SINGLE-OP NON-ASSISTED HIGH|LOW|QRP OVERLAY=CLASSIC
  Multi-one: MULTI-OP ONE ALL HIGH|LOW
  Multi-two: MULTI-OP TWO ALL
  Multi-unlimited: MULTI-OP UNLIMITED ALL
  Multi-distributed: MULTI-OP UNLIMITED ALL STATION=DISTRIBUTED
limits:
  - { category: [SINGLE-OP], hours: 30, breakMinutes: 60 }
  - { category: [CLASSIC], hours: 24, breakMinutes: 60 }
  - { category: [MULTI-OP ONE], bandChanges: 10 }
  - { category: [MULTI-OP TWO], bandChanges: 8 }
sample: 'QSO: 14085 RY 2024-02-10 0001 DL1XYZ 599 001 K1ABC 599 012'
examples:
  - me: DL1XYZ
    qsos:
      - { qso: 40m DL2ABC 599 1, points: 2, mults: [DL2] }
      - { qso: 20m F5ABC 599 2, points: 2, mults: [F5] }
      - { qso: 80m K1ABC/6 599 599, points: 6, mults: [K6] }
    score: 30
  - me: W9XYZ
    qsos:
      - { qso: 20m K1ABC 599 1, points: 1, mults: [K1] }
      - { qso: 20m K1ABC 599 2, dupe: true }
      - { qso: 40m K1ABC 599 3, points: 2, mults: [] }
      - { qso: 40m VE3ABC 599 4, points: 4, mults: [VE3] }
      - { qso: 15m JA1ABC 599 5, points: 3, mults: [JA1] }
      - { qso: 160m G4ABC 599 6, points: 0, mults: [] }
    score: 30
