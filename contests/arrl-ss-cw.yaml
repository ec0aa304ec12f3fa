# yaml-language-server: $schema=contest.schema.json
version: 1
id: ARRL-SS-CW
name: ARRL Sweepstakes, CW
adifId: ARRL-SS-CW
aliases: [SS-CW, SWEEPSTAKES-CW]
rulesUrl: https://www.arrl.org/sweepstakes
dates: 1st full weekend of Nov
periods: Sat 2100-Mon 0259
bands: [160m, 80m, 40m, 20m, 15m, 10m]
modes: [CW]
exchange:
  - serial
  - { name: precedence, label: Prec, meaning: precedence, list: precedence, adif: PRECEDENCE }
  - check
  - { name: section, label: Section, meaning: section, list: sections, adif: ARRL_SECT, history: Sect }
lists: { precedence: Q A B U M S }
onAir: [serial, precedence, call, check, section]
messages:
  cw:
    run: { F1: 'CQ SS * *' }
    search: { F1: 'CQ SS * *' }
  phone: # the serial comes before what is recorded
    run: { F2: '{NR} exchange.wav' }
    search: { F2: '{NR} exchange.wav' }
workable:
  - in: [K, VE, KL, KH0, KH1, KH2, KH3, KH4, KH5, KH6, KH7K, KH8, KH8/s, KH9, KP1, KP2, KP4, KP5]
  - sends: section # the call does not always show where a station is
workOncePer: contest
points: 2
multipliers:
  - { of: section, oncePer: contest, label: Sections }
limits:
  - { hours: 24, breakMinutes: 30 }
assistance: [spots, multiChannel]
variants:
  - { when: { from: 2023, category: [ASSISTED, MULTI-OP] }, selfSpotting: true }
sample: 'QSO: 14035 CW 2024-11-02 2101 W9XYZ 001 A 05 IL N6ABC 023 B 67 LAX'
examples:
  - me: W9XYZ A 05 IL
    qsos:
      - { qso: 20m N6ABC 23 B 67 LAX, points: 2, mults: [LAX] }
      - { qso: 40m N6ABC 90 B 67 LAX, dupe: true }
      - { qso: 40m VE9ABC 5 A 99 NB, points: 2, mults: [NB] }
    score: 8
