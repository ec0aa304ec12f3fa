# yaml-language-server: $schema=contest.schema.json
version: 1
id: CQ-WPX-RTTY
name: CQ WPX RTTY
aliases: [WPX-RTTY, CQ-WW-WPX-RTTY]
extends: CQ-WPX-CW
adifId: CQ-WPX-RTTY
rulesUrl: https://cqwpxrtty.com/rules.htm
dates: 2nd full weekend of Feb
bands: [80m, 40m, 20m, 15m, 10m]
modes: [RTTY]
points:
  - { same: country, points: 1 }
  - { same: continent, points: 2 }
  - { points: 3 }
adjustPoints:
  - { band: [80m, 40m], times: 2 }
limits:
  - { category: [SINGLE-OP], hours: 30, breakMinutes: 60 }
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
