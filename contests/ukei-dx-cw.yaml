# yaml-language-server: $schema=contest.schema.json
version: 1
id: UKEI-DX-CW
name: UK/EI DX, CW
cabrilloName: UKEI-DX
aliases: [UKEICC DX, UKEI-CW, UK/EI DX Contest]
rulesUrl: https://www.ukeicc.com/dx-contest-rules.php
rulesRead: { year: 2026, from: [GoGoHam, MacContestLogger, Tlf] }
dates: last full weekend of Apr
periods: Sat 1200-Sun 1159
bands: [80m, 40m, 20m, 15m, 10m]
modes: [CW]
exchange:
  - rst
  - serial
  - { name: district, label: District, meaning: district, list: [uk, ireland], sentBy: &home [EI, G, GD, GI, GJ, GM, GU, GW], otherwise: '--' }
workOncePer: band
points:
  - { meIn: *home, in: [Europe], points: 2 }
  - { meIn: *home, points: 4 }
  - { meIn: [Europe], in: [Europe], except: *home, points: 1 }
  - { meIn: [Europe], points: 2 }
  - { in: *home, points: 4 }
  - { in: [Europe], points: 2 }
  - { points: 1 }
adjustPoints:
  - { band: [80m, 40m], times: 2 }
  - { meIn: *home, hours: 0100-0459, times: 2 }
multipliers:
  - { of: district, oncePer: band, label: Districts }
  - { of: country, oncePer: band, except: *home }
categories:
  Single operator: SINGLE-OP NON-ASSISTED|ASSISTED ALL HIGH|LOW|QRP 24-HOURS|12-HOURS
  Multi-operator: MULTI-OP ALL
submit: { to: https://logs.ukeicc.com/cgi-bin/hfenter.pl, hours: 24 }
limits:
  - { category: [12-HOURS], hours: 12, breakMinutes: 60 }
variants:
  - { when: { until: 2023 }, dates: [23 Mar 2019, 22 Feb 2020, 23 Jan 2021, 30 Apr 2022, 29 Apr 2023] }
sample: 'QSO: 14025 CW 2026-04-25 1201 DL1XYZ 599 001 -- G3ABC 599 012 OX'
examples:
  - me: DL1XYZ
    qsos:
      - { qso: 20m G3ABC 599 001 OX, points: 2, mults: [OX] }
      - { qso: 20m G3ABC 599 002 OX, dupe: true }
      - { qso: 40m EI5ABC 599 003 DU, points: 4, mults: [DU] }
      - { qso: 20m F5ABC 599 004, points: 1, mults: [F] }
      - { qso: 20m K1ABC 599 005, at: '01:00', points: 2, mults: [K] }
    score: 36
  - me: G3XYZ OX
    qsos:
      - { qso: 20m GM3ABC 599 001 IV, points: 2, mults: [IV] }
      - { qso: 20m K1ABC 599 002, points: 4, mults: [K] }
      - { qso: 80m K1ABC 599 003, at: '01:00', points: 16, mults: [K] }
    score: 66
  - me: W9XYZ
    qsos:
      - { qso: 20m G3ABC 599 001 OX, points: 4, mults: [OX] }
      - { qso: 20m F5ABC 599 002, points: 2, mults: [F] }
      - { qso: 20m JA1ABC 599 003, points: 1, mults: [JA] }
    score: 21
