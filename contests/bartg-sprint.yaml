# yaml-language-server: $schema=contest.schema.json
version: 1
id: BARTG-SPRINT
name: BARTG Sprint
extends: BARTG-RTTY
adifId: BARTG-SPRINT
dates: 4th full weekend of Jan
periods: Sat 1200-Sun 1159
exchange: [serial]
multipliers:
  - { of: country, oncePer: contest }
  - { of: callArea, oncePer: contest, in: [JA, K, VE, VK] }
  - { of: continent, oncePer: contest, most: 6, separate: true }
limits:
  - { category: [SINGLE-OP LOW, SINGLE-OP QRP], minutesOnBand: 5 }
sample: 'QSO: 14085 RY 2024-01-27 1201 G4XYZ 001 K1ABC 012'
examples:
  - me: G4XYZ
    qsos:
      - { qso: 20m 7K1ABC 001, points: 1, mults: [JA, JA1, AS] }
      - { qso: 40m JA1ABC 002, points: 1, mults: [] }
      - { qso: 40m DL1ABC 003, points: 1, mults: [DL, EU] }
    score: 18 # 3 points x 3 x 2 continents
