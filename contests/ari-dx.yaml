# yaml-language-server: $schema=contest.schema.json
version: 1
id: ARI-DX
name: ARI International DX
adifId: ARI-DX
rulesUrl: https://www.ari.it/contest-hf/ari-international.html
notes:
  - "Unverified: which of Sardinia's province codes are current, so all are counted."
dates: 1st full weekend of May
periods: Sat 1200-Sun 1159
bands: [80m, 40m, 20m, 15m, 10m]
modes: [CW, SSB, RTTY]
exchange:
  - rst
  - oneOf:
      - name: province
        label: Province
        meaning: Italian province
        list: italy
        sentBy: [I, IS]
        history: State
      - serial
workable: { unless: { in: [I, IS], meIn: [I, IS] } }
workOncePer: [band, mode]
points:
  - { same: country, points: 0 }
  - { in: [I, IS], points: 10 }
  - { same: continent, points: 1 }
  - { points: 3 }
multipliers:
  - { of: province, oncePer: band, label: Provinces }
  - { of: country, oncePer: band, except: [I, IS] }
sample: 'QSO: 14085 RY 2024-05-04 1201 DL1XYZ 599 001 I2ABC 599 MI'
examples:
  - me: DL1XYZ
    qsos:
      - { qso: 20m CW IT9ABC 599 PA, points: 10, mults: [PA] }
      - { qso: 20m RTTY IT9ABC 599 PA, points: 10, mults: [] }
      - { qso: 20m CW DL2ABC 599 001, points: 0, mults: [DL] }
      - { qso: 20m CW F5ABC 599 002, points: 1, mults: [F] }
      - { qso: 20m SSB K1ABC 59 003, points: 3, mults: [K] }
    score: 96
