# yaml-language-server: $schema=contest.schema.json
version: 1
id: NAQP-RTTY
name: North American QSO Party, RTTY
aliases: [NCJ-NAQP-RTTY]
extends: NAQP-CW
adifId: NAQP-RTTY
dates: [last Saturday of Feb, 3rd full weekend of Jul]
bands: [80m, 40m, 20m, 15m, 10m]
modes: [RTTY]
sample: 'QSO: 14085 RY 2024-02-24 1801 W9XYZ ANN IL KP4ABC JOSE KP4'
examples:
  - me: W9XYZ ANN IL
    qsos:
      - { qso: 20m KP4ABC JOSE KP4, points: 1, mults: [KP4] }
      - { qso: 20m VO2ABC BILL LB, points: 1, mults: [NL] }
      - { qso: 160m K1ABC JOE MA, points: 0, mults: [] }
    score: 4
