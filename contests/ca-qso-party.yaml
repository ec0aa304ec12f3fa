# yaml-language-server: $schema=contest.schema.json
version: 1
id: CA-QSO-PARTY
name: California QSO Party
adifId: CA-QSO-PARTY
aliases: [CQP, NCCC-CQP, CA-QP]
rulesUrl: https://www.cqp.org/Rules.html
notes:
  - "Unverified: 3 points for phone from 2026, and the 24-hour limit."
  - Log a station on a county line once for each county.
dates: 1st full weekend of Oct
periods: Sat 1600-Sun 2159
bands: [160m, 80m, 40m, 20m, 15m, 10m]
modes: [CW, SSB]
exchange:
  - serial
  - label: QTH
    otherwise: DX
    oneOf:
      - { name: county, meaning: California county, list: california, sentBy: [K] }
      - name: qth
        meaning: state or province
        list: [us48, ak-hi, dc, ve13]
        sentBy: [K, KH6, KL, VE]
        adif: STATE
        history: State
onAir: [serial, county, qth, otherwise]
messages:
  cw:
    run: { F1: 'CQ CQP * *' }
    search: { F1: 'CQ CQP * *' }
  phone: # the serial comes before what is recorded
    run: { F2: '{NR} exchange.wav' }
    search: { F2: '{NR} exchange.wav' }
workable: { sends: county }
workOncePer: [band, mode, county, my county]
points: 3
multipliers:
  - { of: county, oncePer: contest, label: Counties }
limits:
  - { category: [SINGLE-OP], hours: 24, breakMinutes: 15 }
variants:
  - when: { until: 2025 }
    points: [{ mode: CW, points: 3 }, { points: 2 }]
  - when: { meSends: county }
    workable: {} # everyone
    multipliers:
      # Some logs give DX stations their prefix, and Belgium's ON is not Ontario.
      - { of: qth, as: { DC: MD }, oncePer: contest, most: 58, except: [Europe], label: States and provinces }
      - { of: county, as: CA, oncePer: contest, label: States and provinces }
sample: 'QSO: 14035 CW 2024-10-05 1601 W9XYZ 001 IL K6ABC 012 SCLA'
examples:
  - me: W9XYZ IL
    year: 2024
    qsos:
      - { qso: 20m CW K6ABC 1 SCLA, points: 3, mults: [SCLA] }
      - { qso: 20m CW K6ABC 2 SMAT, points: 3, mults: [SMAT] } # a mobile has moved
      - { qso: 20m SSB K6ABC 3 SMAT, points: 2, mults: [] }
      - { qso: 20m CW K1ABC 1 MA, points: 0, mults: [] }
    score: 16
  - me: K6XYZ SCLA
    year: 2024
    qsos:
      - { qso: 20m CW K6ABC 1 SMAT, points: 3, mults: [CA] }
      - { qso: 20m CW W3ABC 1 DC, points: 3, mults: [MD] }
      - { qso: 20m CW DL1ABC 1 DX, points: 3, mults: [] }
    score: 18
